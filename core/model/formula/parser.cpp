#include "model/formula/parser.h"

#include <algorithm>
#include <tao/pegtl.hpp>

#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {
namespace grammar {

using namespace tao::pegtl;  // NOLINT(google-build-using-namespace)

// No rule backtracks once an action has run: where nothing fits, a rule that always matches reports that.
struct Blanks : star<space> {};
struct NoOperand : success {};
struct NoClosingBracket : success {};
struct NoOperator : success {};
struct Comparison;
struct Signed;

struct Digits : sor<seq<plus<digit>, opt<one<'.'>, star<digit>>>, seq<one<'.'>, plus<digit>>> {};
struct Number : seq<Digits, opt<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>>> {};
struct Name : identifier {};
struct Closing : sor<one<')'>, NoClosingBracket> {};
struct FunctionName : identifier {};
struct Argument : seq<Comparison> {};
struct Call : seq<at<identifier, Blanks, one<'('>>, FunctionName, Blanks, one<'('>, list<Argument, one<','>>,
                  Closing> {};
struct Operand : seq<sor<Number, Call, Name, seq<one<'('>, Comparison, Closing>, NoOperand>, Blanks> {};

template <class Symbols>
struct Symbol : Symbols {};
template <class Symbols, class Right>
struct Infix : seq<Symbol<Symbols>, Right> {};

struct Power : seq<Operand, opt<Infix<sor<one<'^'>, two<'*'>>, Signed>>> {};
struct Negation : seq<one<'-'>, Signed> {};
struct Signed : seq<Blanks, sor<Negation, seq<one<'+'>, Signed>, Power>> {};
struct Product : seq<Signed, star<Infix<one<'*', '/'>, Signed>>> {};
struct Sum : seq<Product, star<Infix<one<'+', '-'>, Product>>> {};
struct Relation : sor<seq<one<'<', '>'>, opt<one<'='>>>, seq<one<'=', '!'>, one<'='>>> {};
struct Comparison : seq<Sum, opt<Infix<Relation, Sum>>> {};
struct Formula : seq<Comparison, sor<eof, NoOperator>> {};

struct State {
    const std::string& key;
    const std::string& formula;
    std::vector<FormulaToken> done;
    std::vector<FormulaToken> waiting;  ///< operators and calls whose operands are still being read

    template <class Input>
    [[nodiscard]] FormulaToken token(FormulaToken::Kind kind, const Input& input) const {
        return {kind, input.string(), input.position().byte};
    }
    void finish_waiting() {
        done.push_back(std::move(waiting.back()));
        waiting.pop_back();
    }
};

template <class Rule>
struct Action {
    template <class Input>
    static void apply([[maybe_unused]] const Input& input, [[maybe_unused]] State& state) {
        using enum FormulaToken::Kind;
        [[maybe_unused]] const auto complain = [&](const std::string& cause) {
            refuse_formula(state.key, state.formula, input.position().byte, cause);
        };
        if constexpr (std::is_same_v<Rule, grammar::Number>) state.done.push_back(state.token(Number, input));
        if constexpr (std::is_same_v<Rule, grammar::Name>) state.done.push_back(state.token(Name, input));
        if constexpr (std::is_same_v<Rule, grammar::Negation>)
            state.done.push_back(state.token(Negation, input));
        if constexpr (std::is_same_v<Rule, FunctionName>) state.waiting.push_back(state.token(Call, input));
        if constexpr (std::is_same_v<Rule, Argument>) ++state.waiting.back().arguments;
        if constexpr (std::is_same_v<Rule, grammar::Call>) state.finish_waiting();
        if constexpr (std::is_same_v<Rule, NoOperand>)
            complain(Text::tr("a number, a name or a bracket must come here"));
        if constexpr (std::is_same_v<Rule, NoClosingBracket>)
            complain(Text::tr("an operator or ')' must come here"));
        if constexpr (std::is_same_v<Rule, NoOperator>)
            complain(Text::tr("an operator such as * must come here"));
    }
};

template <class Symbols>
struct Action<Symbol<Symbols>> {
    template <class Input>
    static void apply(const Input& input, State& state) {
        state.waiting.push_back(state.token(FormulaToken::Kind::Operator, input));
    }
};

template <class Symbols, class Right>
struct Action<Infix<Symbols, Right>> {
    static void apply0(State& state) { state.finish_waiting(); }
};

}  // namespace grammar

/// The grammar recurses for each bracket and sign, so their depth is checked first.
void check_depth(const std::string& key, const std::string& formula) {
    int brackets = 0;
    int signs = 0;
    int powers = 0;
    for (std::size_t i = 0; i < formula.size(); ++i) {
        const char letter = formula[i];
        brackets += static_cast<int>(letter == '(') - static_cast<int>(letter == ')');
        if (letter > ' ') signs = letter == '-' || letter == '+' ? signs + 1 : 0;
        powers = letter == '^' ? powers + 1 : (letter == '*' || letter == '/' || letter == ')' ? 0 : powers);
        if (std::max({brackets, signs, powers / 4}) > limits::kNesting)
            refuse_formula(key, formula, i,
                           filled(Text::tr("nested deeper than the limit of %1"), limits::kNesting));
    }
}

}  // namespace

std::vector<FormulaToken> parse_formula(const std::string& key, const std::string& formula) {
    if (formula.size() > limits::kFormulaBytes)
        throw SettingError(
            key, filled(Text::tr("is longer than the limit of %1 characters"), limits::kFormulaBytes));
    check_depth(key, formula);
    grammar::State state{key, formula};
    tao::pegtl::parse<grammar::Formula, grammar::Action>(tao::pegtl::memory_input(formula, key), state);
    return std::move(state.done);
}

std::vector<std::string> split_list(std::string_view list) {
    std::vector<std::string> parts;
    int depth = 0;
    for (std::size_t start = 0, i = 0; i <= list.size() && !trimmed(list).empty(); ++i) {
        if (i == list.size() || (list[i] == ',' && depth == 0)) {
            parts.emplace_back(trimmed(list.substr(start, i - start)));
            start = i + 1;
        } else {
            depth += static_cast<int>(list[i] == '(') - static_cast<int>(list[i] == ')');
        }
    }
    return parts;
}

bool is_formula_name(std::string_view text) {
    using namespace tao::pegtl;  // NOLINT(google-build-using-namespace)
    return parse<seq<identifier, eof>>(memory_input(text, ""));
}

void refuse_formula(const std::string& key, const std::string& formula, std::size_t position,
                    const std::string& cause) {
    constexpr std::size_t kContext = 40;
    const std::size_t first = position - std::min(position, kContext);
    const std::string before = (first > 0 ? "…" : "") + excerpt(formula.substr(first, position - first));
    throw SettingError(key,
                       filled(Text::tr("at character %1 of \"%2▶%3\": %4"), position + 1, before,
                              excerpt(formula.substr(position)), cause),
                       static_cast<int>(position));
}

}  // namespace larmor
