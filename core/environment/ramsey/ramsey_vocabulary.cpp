#include "environment/ramsey/ramsey_vocabulary.h"

#include "environment/ramsey/ramsey_settings.h"
#include "support/text.h"

namespace larmor {
namespace {

class RamseyVocabulary final : public Vocabulary {
public:
    [[nodiscard]] std::string parameter_symbol(const Environment& environment,
                                               std::size_t parameter) const override {
        return parameter == kOmega ? environment.units.frequency_symbol() : "1/T2";
    }
    [[nodiscard]] std::string target_symbol(const Environment& environment,
                                            std::size_t target) const override {
        return parameter_symbol(environment, target);
    }
    [[nodiscard]] std::string risk_note(const Environment& environment) const override {
        const Ramsey& ramsey = ramsey_of(environment);
        return ramsey.rate && ramsey.rate_weight > 0 ? Text::tr("The risk includes the variance of 1/T2.")
                                                     : "";
    }
};

}  // namespace

const Vocabulary& ramsey_vocabulary() {
    static const RamseyVocabulary vocabulary;
    return vocabulary;
}

}  // namespace larmor
