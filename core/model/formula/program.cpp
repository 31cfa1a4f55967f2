#include "model/formula/program.h"

#include <algorithm>
#include <array>
#include <map>

namespace larmor {
namespace {

constexpr std::size_t kOutputSlots = 2;

}  // namespace

/// While building, value v is parameter v, or the result of instruction v − parameters. Slots come last: the
/// columns, then the outputs, then the registers.
class Program::Builder {
public:
    using Operand = kernels::Operand;

    Builder(Program& program, std::size_t parameters)
        : program_(program),
          tape_(program.tape_),
          parameters_(parameters),
          zero_(tape_.constant(0)),
          one_(tape_.constant(1)) {
        for (std::size_t i = 0; i < parameters; ++i) columns_[i] = i;
    }

    void build(const std::vector<std::size_t>& kept, const std::vector<std::vector<Output>>& outputs) {
        translate_all(kept);
        for (const std::size_t node : kept) {
            Operand operand = operands_.at(node);
            if (operand.scale != one_ || operand.offset != zero_)
                operand = emit({Tape::Op::Copy, operand, operand}, false);
            program_.kept_columns_.push_back(column_for(operand.slot));
        }
        for (const std::vector<Output>& of_protocol : outputs) {
            ++building_;
            translate_all(std::array{of_protocol.front().node, of_protocol.back().node});
            for (const auto& [node, low, high] : of_protocol)
                emit({.op = Tape::Op::Copy,
                      .a = operands_.at(node),
                      .b = operands_.at(node),
                      .low = low,
                      .high = high},
                     true);
        }
        program_.columns_ = columns_.size();
        program_.derivation_ = stage(kDerivation, 0);
        for (std::size_t i = 0; i < outputs.size(); ++i)
            program_.predictions_.push_back(stage(i + 1, outputs[i].size()));
    }

private:
    /// The stages of the protocols follow it.
    static constexpr std::size_t kDerivation = 0;

    /// What depends on the controls belongs to one protocol, so each translates it anew.
    void translate_all(std::span<const std::size_t> results) {
        for (const std::size_t node : tape_.needed_for(results)) {
            if (tape_[node].controls != 0 || !operands_.contains(node)) operands_[node] = translate(node);
        }
    }

    std::size_t column_for(std::size_t value) {
        return columns_.try_emplace(value, columns_.size()).first->second;
    }
    [[nodiscard]] bool per_design(std::size_t value) const {
        return value >= parameters_ && stages_[value - parameters_] != kDerivation;
    }

    Operand emit(const kernels::Instruction& instruction, bool for_each_design) {
        for (const std::size_t value : {instruction.a.slot, instruction.b.slot}) {
            if (for_each_design && !per_design(value)) column_for(value);
        }
        instructions_.push_back(instruction);
        stages_.push_back(for_each_design ? building_ : kDerivation);
        return {parameters_ + instructions_.size() - 1, one_, zero_};
    }

    Operand translate(std::size_t index) {
        using enum Tape::Op;
        const Tape::Node node = tape_[index];
        if (node.parameters == 0) return {0, zero_, index};
        if (node.op == Parameter) return {node.a, one_, zero_};
        const bool first_is_scalar = tape_[node.a].parameters == 0;
        const std::size_t scalar = first_is_scalar ? node.a : node.b;
        if (tape_[scalar].parameters == 0) {
            const Operand varying = operands_.at(first_is_scalar ? node.b : node.a);
            if (node.op == Add)
                return {varying.slot, varying.scale, tape_.apply(Add, varying.offset, scalar)};
            if (node.op == Mul || (node.op == Div && !first_is_scalar)) {
                const std::size_t scale = tape_.apply(node.op, varying.scale, scalar);
                return {varying.slot, scale, tape_.apply(node.op, varying.offset, scalar)};
            }
        }
        return emit({node.op, operands_.at(node.a), operands_.at(node.b)}, node.controls != 0);
    }

    Stage stage(std::size_t number, std::size_t outputs) {
        std::map<std::size_t, std::size_t> last_use;
        for (std::size_t i = 0; i < instructions_.size(); ++i)
            last_use[instructions_[i].a.slot] = last_use[instructions_[i].b.slot] = i;
        const std::size_t first_register = columns_.size() + kOutputSlots;
        const auto end =
            static_cast<std::size_t>(stages_.rend() - std::find(stages_.rbegin(), stages_.rend(), number));
        const std::size_t first_output = end - outputs;
        std::map<std::size_t, std::size_t> slots = columns_;
        std::vector<std::size_t> free;
        std::vector<std::size_t> scalars;
        Stage result{.outputs = outputs};
        for (std::size_t i = 0; i < instructions_.size(); ++i) {
            if (stages_[i] != number) continue;
            kernels::Instruction instruction = instructions_[i];
            for (Operand* operand : {&instruction.a, &instruction.b}) {
                const std::size_t slot = slots.at(operand->slot);
                if (slot >= first_register && last_use[operand->slot] == i &&
                    std::ranges::count(free, slot) == 0)
                    free.push_back(slot);
                operand->slot = slot;
                scalars.insert(scalars.end(), {operand->scale, operand->offset});
            }
            if (i >= first_output) slots[parameters_ + i] = columns_.size() + i - first_output;
            if (!slots.contains(parameters_ + i)) {
                if (free.empty()) free.push_back(first_register + result.registers++);
                slots[parameters_ + i] = free.back();
                free.pop_back();
            }
            instruction.result = slots.at(parameters_ + i);
            result.instructions.push_back(instruction);
        }
        result.scalar_steps = tape_.needed_for(scalars);
        return result;
    }

    Program& program_;
    Tape& tape_;
    std::size_t parameters_;
    std::size_t zero_;
    std::size_t one_;
    std::map<std::size_t, Operand> operands_;     ///< of each node
    std::map<std::size_t, std::size_t> columns_;  ///< of the values that have one
    std::vector<kernels::Instruction> instructions_;
    std::vector<std::size_t> stages_;  ///< of each instruction
    std::size_t building_ = kDerivation;
};

Program::Program(Tape tape, std::size_t parameters, const std::vector<std::size_t>& kept,
                 const std::vector<std::vector<Output>>& outputs)
    : tape_(std::move(tape)) {
    Builder(*this, parameters).build(kept, outputs);
}

bool Program::run(const Stage& stage, const Columns& points, const Design& design,
                  Prediction* prediction) const {
    struct Scratch {
        Lanes<double> registers;
        std::vector<double*> slots;
    };
    thread_local Scratch shared;
    Scratch& scratch = shared;
    if (scratch.registers.size() < stage.registers * kernels::kFormulaBlock)
        scratch.registers.resize(stage.registers * kernels::kFormulaBlock);
    scratch.slots.assign(columns_ + kOutputSlots + stage.registers, nullptr);
    // Only the derivation writes to columns, and `derive` may change them.
    for (std::size_t i = 0; i < columns_; ++i) scratch.slots[i] = const_cast<double*>(points[i].data());
    if (prediction != nullptr) {
        scratch.slots[columns_] = prediction->value.data();
        scratch.slots[columns_ + 1] = prediction->sd.data();
    }
    for (std::size_t i = 0; i < stage.registers; ++i)
        scratch.slots[columns_ + kOutputSlots + i] = &scratch.registers[i * kernels::kFormulaBlock];
    return kernels::run_formula(stage.instructions, tape_.run(stage.scalar_steps, {}, design),
                                scratch.slots.data(), columns_ + kOutputSlots, points.front().size());
}

void Program::derive(Columns& points) const {
    points.resize(columns_);
    for (Lanes<double>& column : points) column.resize(points.front().size());
    std::ignore = run(derivation_, points, {}, nullptr);
}

bool Program::predict(const Columns& points, const Design& design, Prediction& prediction) const {
    prediction.value.resize(points.front().size());
    const Stage& stage = predictions_[design.protocol];
    if (stage.outputs > 1) prediction.sd.resize(points.front().size());
    return run(stage, points, design, &prediction);
}

}  // namespace larmor
