#include "environment/vocabulary.h"

#include "support/text.h"

namespace larmor {

std::string Vocabulary::parameter_symbol(const Environment& environment, std::size_t parameter) const {
    return environment.model->parameters[parameter].name;
}

std::string Vocabulary::target_symbol(const Environment& environment, std::size_t target) const {
    return excerpt(environment.model->targets[target].name);
}

std::string Vocabulary::risk_note(const Environment& environment) const {
    return environment.model->has_precisions()
               ? Text::tr("The risk is the mean of (error / precision)² over the targets.")
               : "";
}

}  // namespace larmor
