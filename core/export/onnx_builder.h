#pragma once

#include <map>
#include <variant>

#include "export/exports.h"

namespace onnx {
class ModelProto;
}

namespace larmor {

/// Collects an ONNX model of operator set 11. Each function that adds a value returns its name.
class OnnxBuilder {
public:
    /// Each dimension is a size, or the name of one that is left open.
    using Shape = std::vector<std::variant<std::size_t, std::string>>;
    using Attributes = std::map<std::string, int>;

    explicit OnnxBuilder(Precision precision);
    ~OnnxBuilder();

    void input(const std::string& name, const Shape& shape);
    /// Gives `name` to `value`, which no other node may use.
    void output(const std::string& value, const std::string& name, const Shape& shape);

    std::string numbers(std::span<const double> values, const std::vector<std::int64_t>& shape);
    std::string integers(const std::vector<std::int64_t>& values, const std::vector<std::int64_t>& shape);
    /// The attribute "axes" becomes a list of one.
    std::string apply(const std::string& type, const std::vector<std::string>& inputs,
                      const Attributes& attributes = {});
    std::string as_integers(const std::string& input);
    /// input · matrix + bias, with the matrix in row-major order.
    std::string affine(const std::string& input, std::span<const double> matrix,
                       std::span<const double> bias);
    std::string network(const Network& network, const std::string& features);

    std::string serialised(const std::string& documentation);

private:
    std::unique_ptr<onnx::ModelProto> model_;
    int number_type_;
};

}  // namespace larmor
