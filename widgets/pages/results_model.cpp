#include "pages/results_model.h"

#include "common/controls.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {

void ResultsModel::show_results(const std::vector<Evaluation>& results,
                                const std::vector<std::string>& foreign, double limit, const Unit& unit) {
    std::vector<std::array<Cell, ColumnCount>> rows;
    for (const Evaluation& result : results) {
        const Evaluation& best = best_judged(results);
        const double judged = result.judged().value;
        QString verdict = gain_over(best, result).significant ? tr("significant") : tr("within noise");
        if (&result == &best) verdict = tr("best");
        const QString name = qs(result.heuristic);
        const Unit tick = natural_time_unit(std::max(result.decision_seconds, 1e-9));
        rows.push_back(
            {{{std::ranges::count(foreign, result.heuristic) > 0 ? "⚠ " + name : name, name},
              {qs(describe_risk(result.risk, unit)), result.risk.value},
              {qs(scientific(result.median / unit.scale)), result.median},
              {qs(describe_risk(result.squared_error, unit)) + (result.overconfident() ? " ⚠" : ""),
               result.squared_error.value},
              {qs(describe_coverage(result)), result.coverage.value_or(Estimate{}).value},
              {limit > 0 ? qs(readable(judged / limit)) : "–", judged},
              {qs(readable(result.decision_seconds / tick.scale, 2) + " " + tick.name),
               result.decision_seconds},
              {verdict, judged},
              {QString::number(result.episodes), result.episodes}}});
    }
    const bool reshaped = rows.size() != rows_.size() || unit != unit_;
    if (reshaped) beginResetModel();
    rows_ = std::move(rows);
    unit_ = unit;
    if (reshaped) endResetModel();
    if (!reshaped && !rows_.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, ColumnCount - 1));
}

QVariant ResultsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Cell& cell = rows_[static_cast<std::size_t>(index.row())][static_cast<std::size_t>(index.column())];
    if (role == Qt::DisplayRole) return cell.text;
    if (role == Qt::UserRole) return cell.order;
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
    const QList<std::pair<QString, QString>> columns{
        {tr("Heuristic"), tr("Select a row to see its times and its distribution.")},
        {qs(labelled(tr("Risk").toStdString(), unit_)),
         tr("The mean posterior variance at the end, with its standard error. With several targets, the "
            "weighted sum of their variances.")},
        {tr("Median"), tr("Far below the mean if a few episodes go badly.")},
        {tr("True error"),
         tr("The mean squared distance from the truth. It equals the risk if the posterior is right.")},
        {tr("Coverage"), tr("The share of episodes whose 95% region holds the truth.")},
        {tr("× limit"), tr("The risk over the tightest lower limit. Where the posterior is not exact, the "
                           "true error takes the risk's place.")},
        {tr("Decision"), tr("The computing time for choosing one experiment.")},
        {tr("Gap to best"), tr("Significant if the paired difference is above three standard errors. Where "
                               "the posterior is not exact, the true error counts.")},
        {tr("Episodes"), tr("Simulated estimations for each heuristic.")}};
    return role == Qt::DisplayRole ? columns[section].first : columns[section].second;
}

}  // namespace larmor::ui
