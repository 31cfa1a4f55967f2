#include "records/record_file.h"

#include <set>

#include "records/record_layout.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        if (end > limits::kLineBytes)
            refuse(Text::tr("line %1 is longer than the limit of %2 bytes"), lines.size() + 1,
                   limits::kLineBytes);
        if (lines.size() == limits::kRecordRows)
            refuse(Text::tr("the file has more than the limit of %1 lines"), limits::kRecordRows);
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

class RecordReader {
public:
    RecordReader(std::string_view text, const Environment& environment, const RecordOptions& options)
        : environment_(environment),
          options_(options),
          lines_(split_lines(text)),
          layout_(find_layout(lines_, options.columns)) {}

    Recording read() {
        decimal_ = options_.decimal == DecimalMark::Unknown ? infer_decimal_mark() : options_.decimal;
        time_scale_ = time_scale();
        phase_scale_ = phase_scale();
        for (std::size_t column = 0; column < layout_.roles.size() && options_.columns.empty(); ++column) {
            if (layout_.roles[column] != Role::Skip || layout_.titles[column].empty() ||
                recording_.warnings.size() >= 5)
                continue;
            recording_.warnings.push_back(
                filled(Text::tr("the column '%1' is not used"), excerpt(layout_.titles[column])));
        }
        for_each_row([this] { layout_.has(Role::Signal) ? add_point() : add_experiment(); });
        if (layout_.has(Role::Signal) && recording_.sweep.empty())
            refuse(Text::tr("a sweep needs at least 8 different times"));
        return std::move(recording_);
    }

private:
    template <class Action>
    void for_each_row(const Action& action) {
        for (std::size_t index = layout_.first_line; index < lines_.size(); ++index) {
            const bool repeats_header =
                layout_.header_line > 0 && lines_[index] == lines_[layout_.header_line - 1];
            if (carries_no_data(lines_[index]) || repeats_header) continue;
            try {
                split_row(lines_[index]);
                action();
            } catch (const InputError& error) {
                refuse(Text::tr("line %1: %2"), index + 1, error.what());
            }
        }
    }

    void split_row(std::string_view line) {
        if (!split_cells(line, layout_.delimiter, cells_)) refuse(Text::tr("a quote is not closed"));
        const std::size_t expected = layout_.roles.size();
        while (cells_.size() > expected && cells_.back().empty()) cells_.pop_back();
        while (cells_.size() < expected && layout_.roles[cells_.size()] == Role::Skip) cells_.emplace_back();
        if (cells_.size() != expected)
            refuse(Text::tr("there are %1 values where the header has %2"), cells_.size(), expected);
    }

    /// Nobody writes times below 0.001 in any unit but seconds; they would take a smaller one.
    void assume_seconds() {
        double longest = 0;
        for_each_row([&] {
            const std::string_view cell = cells_[layout_.column(Role::Time)];
            longest = std::max(longest, parse_cell(cell, decimal_).value_or(0));
        });
        if (longest >= 1e-3 || longest == 0)
            refuse(Text::tr(
                "the times have no unit; write one in the header, as in 'time (ns)', or give --time-unit"));
        recording_.warnings.push_back(Text::tr("the times have no unit, and are read as seconds"));
    }

    [[nodiscard]] double time_scale() {
        const std::string written = layout_.unit(Role::Time);
        const std::string name = options_.time_unit.empty() ? written : options_.time_unit;
        const bool physical = environment_.units.physical();
        if (name.empty() && physical) assume_seconds();
        if (name.empty() || (!physical && (name == "none" || name == "a.u."))) return 1;
        const Unit unit = parse_unit(name, Dimension::Time);
        if (!physical)
            refuse(Text::tr("the times are in %1, but the environment has no units; choose one that has, "
                            "such as transmon, or set the time unit to none (--time-unit none)"),
                   unit.name);
        if (const auto own = find_unit(written, Dimension::Time); own && *own != unit) {
            refuse(Text::tr("the header says that the times are in %1, but --time-unit says %2"), own->name,
                   unit.name);
        }
        return unit.scale;
    }

    [[nodiscard]] double phase_scale() const {
        const std::string unit = layout_.unit(Role::Phase);
        if (unit == "deg" || unit == "°") return std::numbers::pi / 180;
        if (!unit.empty() && unit != "rad")
            refuse(Text::tr("'%1' is not a unit of this quantity; use one of %2"), excerpt(unit), "rad, deg");
        return 1;
    }

    DecimalMark infer_decimal_mark() {
        DecimalMark proven = DecimalMark::Unknown;
        for_each_row([&] {
            for (std::size_t column = 0; column < cells_.size() && proven == DecimalMark::Unknown; ++column) {
                if (layout_.roles[column] == Role::Skip) continue;
                const DecimalMark evidence = decimal_evidence(cells_[column]);
                if (evidence != DecimalMark::Unknown && parse_cell(cells_[column], evidence))
                    proven = evidence;
                if (cells_[column].find_first_of(".,") == std::string_view::npos) unmarked_.insert(column);
            }
        });
        return proven;
    }

    /// Where no number in the file proves the mark, "1,250" may be 1.25 or 1250.
    [[nodiscard]] DecimalMark mark_for(std::string_view cell, bool whole) const {
        const bool comma = looks_grouped(cell, ',');
        const bool point = looks_grouped(cell, '.');
        // A time such as "1.250" among decimal commas is more likely an edit by hand than 1250.
        const bool clash = !whole && options_.decimal == DecimalMark::Unknown &&
                           (decimal_ == DecimalMark::Comma ? point : comma && layout_.delimiter != ',');
        if (decimal_ != DecimalMark::Unknown && !clash) return decimal_;
        if (!comma && (!point || layout_.delimiter == ',' || (!whole && decimal_ == DecimalMark::Unknown)))
            return DecimalMark::Point;
        if (comma && !whole && layout_.delimiter == ';' && decimal_ == DecimalMark::Unknown)
            return DecimalMark::Comma;
        refuse(Text::tr("'%1' could have a decimal mark or grouped thousands; give --decimal point or "
                        "--decimal comma"),
               excerpt(cell));
    }

    [[nodiscard]] double number(Role role, bool whole = false) const {
        const std::string_view cell = cells_[layout_.column(role)];
        if (cell.empty()) refuse(Text::tr("column %1 is empty"), layout_.column(role) + 1);
        // Below "950", the number "1.000" may well be a whole one too.
        const bool among_whole = decimal_ == DecimalMark::Unknown && unmarked_.contains(layout_.column(role));
        const auto value = parse_cell(cell, mark_for(cell, whole || among_whole));
        if (!value) refuse(Text::tr("'%1' is not a number"), excerpt(cell));
        if (std::abs(*value) > (whole ? 1e15 : limits::kMagnitude))
            refuse(Text::tr("'%1' is too large or too small"), excerpt(cell));
        if (whole && *value != std::floor(*value))
            refuse(Text::tr("'%1' is not a whole number"), excerpt(cell));
        return *value;
    }

    [[nodiscard]] std::int64_t count(Role role) const {
        return static_cast<std::int64_t>(number(role, true));
    }

    [[nodiscard]] Design design() const {
        return {number(Role::Time) * time_scale_,
                layout_.has(Role::Phase) ? number(Role::Phase) * phase_scale_ : 0};
    }

    void add_experiment() {
        const bool single = layout_.has(Role::Outcome);
        Experiment experiment{design(),
                              {std::max(options_.shots, 1), count(single ? Role::Outcome : Role::Ones)}};
        if (layout_.has(Role::Shots)) {
            experiment.outcome.shots = count(Role::Shots);
            if (options_.shots > 0 && options_.shots != experiment.outcome.shots)
                refuse(Text::tr("the row has %1 shots, but --shots says %2"), experiment.outcome.shots,
                       options_.shots);
        } else if (!single && options_.shots == 0 &&
                   (environment_.shots > 1 || experiment.outcome.ones > 1)) {
            refuse(
                Text::tr("the file does not say how many shots each row counts; add a column 'shots', or "
                         "give --shots"));
        }
        environment_.model.check(experiment);
        recording_.counts.push_back(experiment);
    }

    void add_point() {
        const SweepPoint point{design(), number(Role::Signal),
                               layout_.has(Role::Error) ? number(Role::Error) : 0};
        Model::check_design(point.design);
        const bool weighted = (recording_.sweep.empty() ? point : recording_.sweep.front()).error != 0;
        if (weighted ? point.error < 1 / limits::kMagnitude : point.error != 0)
            refuse(Text::tr("the errors must all be positive, or all be 0"));
        recording_.sweep.push_back(point);
    }

    const Environment& environment_;
    const RecordOptions& options_;
    std::vector<std::string_view> lines_;
    RecordLayout layout_;
    std::vector<std::string_view> cells_;
    double time_scale_ = 1;
    double phase_scale_ = 1;
    DecimalMark decimal_ = DecimalMark::Unknown;
    std::set<std::size_t> unmarked_;  ///< columns with a number that has neither point nor comma
    Recording recording_;
};

}  // namespace

Recording parse_recording(std::string_view text, const Environment& environment,
                          const RecordOptions& options) {
    return RecordReader(text, environment, options).read();
}

Recording load_recording(const std::string& path, const Environment& environment,
                         const RecordOptions& options) {
    const std::string text = read_text(path, limits::kRecordBytes, OtherBytes::Latin1);
    return within(path, [&] { return parse_recording(text, environment, options); });
}

std::string record_header(const Environment& environment) {
    return filled("%1,shots,ones%2\n", environment.units.physical() ? "time (s)" : "time",
                  environment.phase_control ? ",phase" : "");
}

std::string record_row(const Environment& environment, const Experiment& experiment) {
    const std::string row =
        filled("%1,%2,%3", exact(experiment.design.time), experiment.outcome.shots, experiment.outcome.ones);
    return environment.phase_control ? filled("%1,%2\n", row, exact(experiment.design.phase)) : row + "\n";
}

std::string record_csv(const Environment& environment, const Record& record) {
    std::string csv = record_header(environment);
    for (const Experiment& experiment : record) csv += record_row(environment, experiment);
    return csv;
}

}  // namespace larmor
