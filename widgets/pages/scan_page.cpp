#include "pages/scan_page.h"

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/window_words.h"
#include "evaluation/wording.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kMostScanPoints = 40;
constexpr int kMostScanEpisodes = 100'000;
constexpr qsizetype kMostScanWarnings = 2;

/// "T2" for "Sensor → T2", but "rabi: Lowest" for "Parameters → rabi → Lowest".
QString axis_name(const std::string& key) {
    QStringList words = WindowWords::setting(key).split(" → ");
    if (words.size() > 1 && !key.starts_with("omega.") && !key.starts_with("rate.")) words.removeFirst();
    return words.join(": ");
}

std::vector<ScanCurves::Curve> curves_of(const std::vector<ScanPoint>& points, const SpacedValues& values) {
    std::vector<ScanCurves::Curve> curves;
    for (std::size_t i = 0; i < points.size(); ++i) {
        std::size_t place = 0;
        for (const Evaluation& result : points[i].results) {
            if (place == curves.size()) curves.push_back({result.heuristic});
            curves[place++].points.push_back({values.numbers.at(i), result.judged(), result.risk.value,
                                              result.coverage.value_or(Estimate{})});
        }
    }
    return curves;
}

}  // namespace

ScanPage::ScanPage(Document& document)
    : Page(document),
      form_(form_layout()),
      scope_(
          choice_box({{tr("Sensor and belief"), "both"}, {tr("True sensor only"), "truth"}}, "scan-scope")),
      setting_(choice_box({}, "scan-setting")),
      policies_(choice_box({{tr("Keep as they are"), "keep"}, {tr("Retrain at each point"), "retrain"}},
                           "scan-policies")),
      from_(new QLineEdit),
      to_(new QLineEdit),
      count_(whole_box(2, kMostScanPoints, 5, "scan-points")),
      episodes_(whole_box(2, kMostScanEpisodes, 300, "episodes")),
      minutes_(decimal_box(0.01, 600, 0.5, 2, "scan-minutes")),
      list_(new HeuristicList),
      run_(button(tr("Scan"), tr("Evaluate the ticked heuristics at each point"), "scan", true)),
      warning_(notice("warning")),
      errors_(new Plot(tr("Error at the end of the budget"), "scan-errors")),
      coverage_(new Plot(tr("How often the 95% region holds the truth"), "scan-coverage")) {
    errors_->link_x(coverage_);
    auto* main = new QVBoxLayout;
    main->addWidget(errors_, 5);
    main->addWidget(coverage_, 3);
    main->addWidget(warning_);
    lay_out_page(this, make_side(), main);

    connect(scope_, &QComboBox::activated, this, &ScanPage::offer_settings);
    connect(setting_, &QComboBox::activated, this, &ScanPage::suggest_range);
    connect(policies_, &QComboBox::activated, this, &ScanPage::show_rows);
    connect(run_, &QPushButton::clicked, this, &ScanPage::run);
    for (QLineEdit* field : {from_, to_}) connect(field, &QLineEdit::returnPressed, this, &ScanPage::run);
    connect(&job_, &Job::running_changed, this, &ScanPage::redraw);
    connect(&job_, &Job::failed, this, &ScanPage::show_problem);
    connect(&document, &Document::library_changed, this,
            [this] { list_->show_entries(document_, list_->ticked()); });
    connect(&document, &Document::problem_changed, this, [this] {
        job_.cancel();
        stale_ = true;
        if (isVisible()) show_document();
    });
}

QLayout* ScanPage::make_side() {
    from_->setObjectName("scan-from");
    to_->setObjectName("scan-to");
    minutes_->setSuffix(" min");
    minutes_->setSingleStep(0.5);
    episodes_->setSingleStep(100);
    add_row(form_, tr("Change"), scope_,
            tr("If only the true sensor changes, the heuristics and the posterior still assume the open "
               "environment."));
    add_row(form_, tr("Setting"), setting_, tr("What runs along the axis."));
    add_row(form_, tr("From"), from_, tr("The first value, with its unit if it has one."));
    add_row(form_, tr("To"), to_, tr("The last value, with its unit if it has one."));
    add_row(form_, tr("Points"), count_, tr("In equal steps, or in equal ratios over a wide range."));
    add_row(form_, tr("Episodes"), episodes_, tr("Simulated estimations for each heuristic at each point."));
    add_row(form_, tr("Policies"), policies_,
            tr("Whether each ticked policy serves all points, or is trained further for each."));
    add_row(form_, tr("Training"), minutes_, tr("For each policy at each point."));
    auto* bar = new JobBar(job_);
    connect(bar, &JobBar::cancel_requested, &job_, &Job::cancel);
    auto* side = new QVBoxLayout;
    side->addLayout(form_);
    for (QWidget* widget : std::initializer_list<QWidget*>{run_, bar, heading(tr("Heuristics")), list_})
        side->addWidget(widget);
    side->addStretch();
    return side;
}

void ScanPage::showEvent(QShowEvent* /*event*/) {
    stale_ ? show_document() : redraw();
}

void ScanPage::show_document() {
    stale_ = false;
    // The best policy or else the look-ahead, with whatever else the user has ticked.
    std::vector<std::string> ticked = list_->ticked();
    if (ticked.empty()) ticked.emplace_back("sweep");
    ticked.push_back(document_.offered_heuristics().front().name);
    list_->show_entries(document_, ticked);
    set_notice(warning_, {});
    offer_settings();
    suggest_range();
    if (!document_.scan().curves.empty()) show_request(document_.scan());
    redraw();
}

void ScanPage::show_request(const ScanCurves& scan) {
    scope_->setCurrentIndex(scope_->findData(scan.truth_only ? "truth" : "both"));
    offer_settings();
    setting_->setCurrentIndex(std::max(0, setting_->findData(qs(scan.key))));
    from_->setText(qs(with_unit(scan.low, {scan.unit}, 12)));
    to_->setText(qs(with_unit(scan.high, {scan.unit}, 12)));
    count_->setValue(static_cast<int>(scan.curves.front().points.size()));
    episodes_->setValue(scan.episodes);
    std::vector<std::string> names;
    for (const ScanCurves::Curve& curve : scan.curves) names.push_back(curve.heuristic);
    list_->show_entries(document_, names);
}

bool ScanPage::truth_only() const {
    return scope_->currentData() == "truth";
}

void ScanPage::offer_settings() {
    const Environment& environment = document_.environment();
    const QString before = setting_->currentData().toString();
    settings_ = scannable_settings(environment, truth_only());
    setting_->clear();
    for (const SettingSpec& spec : settings_) {
        setting_->addItem(WindowWords::setting(spec.key), qs(spec.key));
        setting_->setItemData(setting_->count() - 1, qs(spec.help), Qt::ToolTipRole);
    }
    setting_->view()->setMinimumWidth(setting_->view()->sizeHintForColumn(0) + setting_->height());
    const auto t2 = environment.settings.find("sensor.t2");
    const bool known_t2 = t2 == environment.settings.end() || t2->second != "unknown";
    const QStringList favourites{before, known_t2 ? "sensor.t2" : "", "constants.t2",
                                 environment.budget.time_limited() ? "budget.time" : "budget.experiments",
                                 "sensor.t2"};
    const auto offered =
        std::ranges::find_if(favourites, [this](const QString& key) { return setting_->findData(key) >= 0; });
    const int first_constant = setting_->findData("constants.", Qt::UserRole, Qt::MatchStartsWith);
    const int otherwise = first_constant >= 0 ? first_constant : setting_->count() - 1;
    setting_->setCurrentIndex(offered != favourites.end() ? setting_->findData(*offered) : otherwise);
    if (setting_->currentData() != before) suggest_range();
    show_rows();
}

void ScanPage::suggest_range() {
    const ScanRange range = suggested_range(document_.environment(),
                                            settings_.at(static_cast<std::size_t>(setting_->currentIndex())));
    from_->setText(qs(range.from));
    to_->setText(qs(range.to));
}

void ScanPage::show_rows() {
    form_->setRowVisible(policies_, !truth_only());
    form_->setRowVisible(minutes_, !truth_only() && policies_->currentData() == "retrain");
}

ScanPage::Request ScanPage::request() const {
    const SettingSpec& spec = settings_.at(static_cast<std::size_t>(setting_->currentIndex()));
    Request request{.values = spaced_values(document_.environment(), spec,
                                            {typed_number(from_), typed_number(to_)}, count_->value())};
    const EvaluationOptions& compared = document_.comparison().options;
    request.scan = {
        .key = spec.key,
        .values = request.values.texts,
        .options = {.episodes = episodes_->value(), .seed = compared.seed, .posterior = compared.posterior},
        .truth_only = truth_only(),
        .retraining_minutes = !truth_only() && policies_->currentData() == "retrain" ? minutes_->value() : 0};
    for (const std::string& name : list_->ticked())
        request.scan.heuristics.push_back({name, document_.source(name).policy});
    if (request.scan.heuristics.empty()) throw InputError(tr("Tick at least one heuristic.").toStdString());
    return request;
}

std::string ScanPage::command() const {
    std::vector<std::string> names;
    for (const std::string& name : list_->ticked()) names.push_back(document_.heuristic_argument(name));
    return scan_command(document_.environment_argument(), names, request().scan);
}

void ScanPage::show_problem(QString message) {
    const std::string& scanned = document_.scan().key;
    const QString key = qs(scanned);
    message.replace(": " + key + ":", ":").replace(key + "=", WindowWords::setting(scanned) + " = ");
    for (const SettingSpec& spec : specs_of(document_.environment().settings)) {
        if (qs(spec.key).contains('.'))
            message.replace(qs(spec.key) + ":", "“" + WindowWords::setting(spec.key) + "”:");
    }
    set_notice(warning_, WindowWords::message(message));
}

void ScanPage::run() {
    finish_typing(this);
    Request asked;
    try {
        asked = request();
    } catch (const InputError& error) {
        return set_notice(warning_, error.what());
    }
    document_.scan() = {.key = asked.scan.key,
                        .truth_only = asked.scan.truth_only,
                        .episodes = asked.scan.options.episodes,
                        .unit = asked.values.unit,
                        .low = asked.values.numbers.front(),
                        .high = asked.values.numbers.back(),
                        .logarithmic = asked.values.logarithmic};
    QStringList foreign;
    for (const ScanEntry& entry : asked.scan.heuristics) {
        if (!document_.misfit(entry.name).empty()) foreign << qs(excerpt(entry.name));
    }
    const QStringList notes =
        foreign.isEmpty()
            ? QStringList()
            : QStringList(tr("⚠ Trained on other settings than these: %1").arg(foreign.join(", ")));
    set_notice(warning_, notes.join('\n'));
    job_.start([this, environment = document_.environment(), asked, notes](const Job::Context& job) {
        run_scan(environment, asked.scan, job.stop, [&](const std::vector<ScanPoint>& points, double share) {
            QStringList warnings;
            for (const ScanPoint& point : points) {
                for (const Evaluation& result : point.results) {
                    for (const std::string& warning :
                         evaluation_warnings(point.environment, result, {}, heuristic_title))
                        warnings << qs(excerpt(point.text) + ": " + warning);
                }
            }
            job.progress(share, tr("Scanning"));
            job.post([this, curves = curves_of(points, asked.values),
                      shown = notes + warnings.mid(0, kMostScanWarnings)]() mutable {
                document_.scan().curves = std::move(curves);
                document_.touch();
                set_notice(warning_, WindowWords::message(shown.join('\n')));
                redraw();
            });
        });
    });
    redraw();
}

void ScanPage::draw_curve(const ScanCurves::Curve& curve) {
    const RiskScale scale = risk_scale(document_.environment());
    Series error;
    Series claimed;
    Series covered;
    std::vector<double> error_bars;
    std::vector<double> coverage_bars;
    for (const ScanCurves::Point& point : curve.points) {
        error.add(point.value, scale.shown(point.error).value);
        error_bars.push_back(scale.shown(point.error).error);
        claimed.add(point.value, scale.shown(point.claimed));
        covered.add(point.value, 100 * point.coverage.value);
        coverage_bars.push_back(100 * point.coverage.error);
    }
    const QString name = title_of(curve.heuristic);
    const QColor colour = colour_of(curve.heuristic);
    errors_->add({name, colour}, error);
    errors_->add_with_errors({name, colour, Stroke::Dots, false}, error, error_bars);
    if (document_.scan().truth_only)
        errors_->add({tr("%1, as it claims").arg(name), colour, Stroke::Dashed}, claimed);
    coverage_->add({name, colour, Stroke::Line, false}, covered);
    coverage_->add_with_errors({name, colour, Stroke::Dots, false}, covered, coverage_bars);
}

void ScanPage::redraw() {
    if (!isVisible()) return;
    const ScanCurves& scan = document_.scan();
    if (scan.curves.empty()) {
        errors_->show_hint(job_.running() ? tr("Starting…")
                                          : tr("Choose a setting and its range, and press Scan."));
        return coverage_->show_hint({});
    }
    const bool truth = scan.truth_only;
    const QString name = axis_name(scan.key);
    const QString x = qs(labelled((truth ? tr("%1, in truth").arg(name) : name).toStdString(), {scan.unit}));
    const QString y = qs(risk_scale(document_.environment()).label(truth));
    errors_->set_title(tr("Error at the end of the budget, %1 episodes each").arg(scan.episodes));
    errors_->begin({.x = x, .y = y, .log_x = scan.logarithmic, .log_y = true});
    coverage_->begin({.x = x, .y = tr("Coverage (%)"), .log_x = scan.logarithmic, .legend = Legend::None});
    for (const ScanCurves::Curve& curve : scan.curves) draw_curve(curve);
    coverage_->add_level({"95%", {}, Stroke::Dashed, false}, 95);
    constexpr double kRim = 0.04;
    const auto at = [&](double share) {
        return scan.logarithmic ? scan.low * std::pow(scan.high / scan.low, share)
                                : std::lerp(scan.low, scan.high, share);
    };
    for (Plot* plot : {errors_, coverage_}) {
        plot->frame_x(at(-kRim), at(1 + kRim));
        plot->end();
    }
}

}  // namespace larmor::ui
