#include "pages/results_model.h"

#include "common/controls.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {

bool ResultsModel::has_column(int column) const {
    if (column == FirstTarget || column == SecondTarget) return !target_titles_.isEmpty();
    return column != Median || target_titles_.isEmpty();
}

void ResultsModel::show_results(const Environment& environment, const std::vector<Evaluation>& results,
                                const std::vector<std::string>& foreign, double limit, bool provisional) {
    const RiskScale scale = risk_scale(environment);
    const bool racing = std::ranges::any_of(results, races);
    std::vector<TargetError> targets;
    if (!results.empty() && !racing && !scale.squared())
        targets = errors_of_targets(environment, best_judged(results));
    if (targets.size() != 2) targets.clear();
    QStringList titles;
    for (TargetError& target : targets) {
        target.unit = fitting_unit(target.error.value, target.unit);
        titles << qs(labelled(excerpt(target.name), target.unit));
    }
    std::vector<std::array<Cell, ColumnCount>> rows;
    for (const Evaluation& result : results) {
        const Evaluation& best = best_judged(results);
        const double judged = result.judged().value;
        const Gain gain = gain_over(best, result);
        QString verdict = gain.significant ? tr("significant") : tr("within noise");
        if (gain.undecided) verdict = tr("undecided");
        if (&result == &best) verdict = tr("best");
        if (provisional) verdict = tr("%1 so far").arg(verdict);
        const double met = result.goal_met.value_or(Estimate{}).value;
        const QString name = title_of(result.heuristic);
        const Unit tick = natural_time_unit(std::max(result.decision_seconds, 1e-9));
        const auto target_cell = [&, own = errors_of_targets(environment, result)](std::size_t i) {
            return i < std::min(targets.size(), own.size())
                       ? Cell{qs(describe_risk(own[i].error, targets[i].unit, true)), own[i].error.value}
                       : Cell{"–", {}};
        };
        rows.push_back(
            {{{std::ranges::count(foreign, result.heuristic) > 0 ? "⚠ " + name : name, qs(result.heuristic)},
              target_cell(0),
              target_cell(1),
              {qs(scale.text(result.risk)), result.risk.value},
              races(result) ? Cell{qs(describe_time_to_goal(result).figure), result.time_to_goal.value}
                            : Cell{qs(scale.text({result.median})), result.median},
              {qs(scale.text(result.squared_error)) + (result.overconfident() ? " ⚠" : ""),
               result.squared_error.value},
              {qs(describe_coverage(result)), result.coverage.value_or(Estimate{}).value},
              races(result)
                  ? Cell{qs(rounded(100 * met, 3) + "%"), met}
                  : Cell{limit > 0 ? qs(readable(scale.shown(judged) / scale.shown(limit))) : "–", judged},
              {qs(readable(result.decision_seconds / tick.scale, 2) + " " + tick.name),
               result.decision_seconds},
              {verdict, races(result) ? result.time_to_goal.value : judged},
              {QString::number(result.episodes), result.episodes}}});
    }
    const bool reshaped = racing != racing_ || titles != target_titles_ || rows.size() != rows_.size() ||
                          scale.unit() != scale_.unit() || scale.squared() != scale_.squared();
    if (reshaped) beginResetModel();
    rows_ = std::move(rows);
    scale_ = scale;
    racing_ = racing;
    target_titles_ = titles;
    if (reshaped) endResetModel();
    if (!reshaped && !rows_.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
}

QVariant ResultsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Cell& cell = rows_[static_cast<std::size_t>(index.row())][static_cast<std::size_t>(index.column())];
    if (role == Qt::DisplayRole) return cell.text;
    if (role == Qt::UserRole) return cell.order;
    if (role == Qt::ToolTipRole && index.column() == Name)
        return heuristic_tip(cell.order.toString().toStdString());
    if (role == Qt::DecorationRole && index.column() == Name)
        return colour_chip(colour_of(cell.order.toString().toStdString()));
    if (role == Qt::TextAlignmentRole && index.column() != Name)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return {};
}

QVariant ResultsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount) return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section == Name ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) return {};
    QList<std::pair<QString, QString>> columns{
        {tr("Heuristic"), tr("Select a row to see its times and its distribution.")},
        {target_titles_.value(0), tr("The root mean square error of this target at the end.")},
        {target_titles_.value(1), tr("The root mean square error of this target at the end.")},
        {qs(target_titles_.isEmpty() ? scale_.label() : labelled(tr("Both").toStdString(), scale_.unit())),
         tr("What the posterior claims at the end, from its variance averaged over the "
            "episodes. The variances of several targets add up.")},
        {tr("Median"), tr("Far below the mean if a few episodes go badly.")},
        {tr("True error"),
         tr("The same from the distance to the truth. Both agree if the posterior is right.")},
        {tr("Coverage"), tr("The share of episodes whose 95% region holds the truth.")},
        {tr("× limit"),
         tr("Over the tightest lower limit. Where the posterior is not exact, the true error counts.")},
        {tr("Decision"), tr("The computing time for choosing one experiment.")},
        {tr("Gap to best"), tr("Significant if the paired difference is above three standard errors, with "
                               "outliers capped. Undecided if a few episodes make the difference.")},
        {tr("Episodes"), tr("Simulated estimations for each heuristic.")}};
    if (racing_) {
        columns[Median] = {tr("Time to goal"),
                           tr("The mean time until all precisions are met, or the budget is spent.")};
        columns[Ratio] = {tr("Goal met"),
                          tr("The share of episodes that meet all precisions within the budget.")};
    }
    return role == Qt::DisplayRole ? columns[section].first : columns[section].second;
}

}  // namespace larmor::ui
