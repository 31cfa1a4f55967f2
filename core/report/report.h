#pragma once

#include <string>
#include <vector>

#include "figures/figure.h"

// A report as plain data. The HTML file and the window's PDF are both drawn from this. All texts are plain
// text.

namespace larmor {

struct ReportFigure {
    figures::Figure figure;
    std::string caption;
    /// In pixels, of a page that is `kReportWidth` wide.
    int width = 0;
    std::vector<int> row_heights = {};
};

inline constexpr int kReportWidth = 800;

/// A file that is needed to repeat the result.
struct Attachment {
    std::string role;  ///< such as "Environment"
    std::string name;
    std::string bytes;
    bool shown = false;  ///< whether it is a short text that the report prints

    /// Its name, its size and its SHA-256.
    [[nodiscard]] std::string description() const;
};

/// Its parts stand in this order.
struct ReportSection {
    std::string heading;
    std::vector<std::string> warnings = {};
    std::vector<std::string> paragraphs = {};
    std::vector<std::vector<std::string>> table = {};
    bool table_has_header = true;
    std::vector<ReportFigure> figures = {};
    std::vector<Attachment> attachments = {};
};

struct Report {
    std::string title;
    std::string subtitle;
    std::string verdict;  ///< the result in one sentence
    bool doubtful = false;
    std::vector<ReportSection> sections = {};
};

/// One file that loads nothing and runs nothing.
std::string report_html(const Report& report);

}  // namespace larmor
