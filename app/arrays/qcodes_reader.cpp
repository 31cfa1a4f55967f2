// QCoDeS keeps many runs in one SQLite database. The table `runs` names each run's table of results,
// `layouts` its parameters, and `dependencies` the settings on which each reading depends. A row holds one
// reading with its settings. Arrays and complex numbers are .npy files in blobs.

#include <sqlite3.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "arrays/readers.h"

namespace larmor::arrays {
namespace {

class Query {
public:
    Query(sqlite3* database, const std::string& sql) : statement_(nullptr, sqlite3_finalize) {
        sqlite3_stmt* prepared = nullptr;
        check(sqlite3_prepare_v2(database, sql.c_str(), -1, &prepared, nullptr));
        statement_.reset(prepared);
    }

    bool next() { return check(sqlite3_step(statement_.get())) == SQLITE_ROW; }
    [[nodiscard]] std::string id(int column) const {
        return std::to_string(sqlite3_column_int64(statement_.get(), column));
    }

    [[nodiscard]] std::string text(int column) const {
        const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
        return {bytes != nullptr ? bytes : "",
                static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column))};
    }

    [[nodiscard]] NamedArray numbers(int column, ArraySink& sink) const {
        const int type = sqlite3_column_type(statement_.get(), column);
        if (type == SQLITE_BLOB) return parse_npy(text(column), sink);
        const bool number = type == SQLITE_INTEGER || type == SQLITE_FLOAT;
        return {.values = {number ? sqlite3_column_double(statement_.get(), column) : NAN}};
    }

private:
    static int check(int status) {
        if (status == SQLITE_BUSY || status == SQLITE_LOCKED) give_up(ArrayExit::InUse);
        expect(status == SQLITE_OK || status == SQLITE_ROW || status == SQLITE_DONE);
        return status;
    }

    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

std::string identifier(const std::string& name) {
    std::string quoted = "`";
    for (const char letter : name) quoted.append(letter == '`' ? 2 : 1, letter);
    return quoted + "`";
}

/// A single number beside an array holds for all of it.
void append(NamedArray& column, const NamedArray& cell, std::size_t count) {
    expect(cell.values.size() == count || cell.values.size() == 1);
    for (std::size_t i = 0; i < count; ++i) column.values.push_back(cell.values[i % cell.values.size()]);
    if (cell.imaginary.empty() && column.imaginary.empty()) return;
    column.imaginary.resize(column.values.size() - count);
    for (std::size_t i = 0; i < count; ++i)
        column.imaginary.push_back(cell.imaginary.empty() ? 0 : cell.imaginary[i % cell.imaginary.size()]);
}

/// `reading` has the columns layout_id, parameter and unit.
Sweep read_sweep(sqlite3* database, const std::string& table, const Query& reading, ArraySink& sink) {
    std::vector<NamedArray> columns;
    for (Query setting(database,
                       "SELECT parameter, unit FROM dependencies JOIN layouts ON layout_id = independent "
                       "WHERE dependent = " +
                           reading.id(0) + " ORDER BY axis_num");
         setting.next();)
        columns.push_back({.label = setting.text(0), .unit = setting.text(1)});
    columns.push_back({.label = reading.text(1), .unit = reading.text(2)});
    std::string sql;
    for (const NamedArray& column : columns)
        sql += (sql.empty() ? "SELECT " : ", ") + identifier(column.label);
    sql +=
        " FROM " + identifier(table) + " WHERE " + identifier(reading.text(1)) + " IS NOT NULL ORDER BY id";
    for (Query row(database, sql); row.next();) {
        std::vector<NamedArray> cells(columns.size());
        for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = row.numbers(static_cast<int>(i), sink);
        for (std::size_t i = 0; i < cells.size(); ++i)
            append(columns[i], cells[i], cells.back().values.size());
        if (columns.size() * columns.back().values.size() > limits::kArrayNumbers)
            give_up(ArrayExit::TooLarge);
    }
    Sweep sweep{.readings = {std::move(columns.back())}};
    columns.pop_back();
    sweep.settings = std::move(columns);
    return sweep;
}

}  // namespace

void read_qcodes(const std::string& path, ArraySink& sink) {
    constexpr int kPatienceMilliseconds = 2000;
    sqlite3* opened = nullptr;
    expect(sqlite3_open_v2(path.c_str(), &opened, SQLITE_OPEN_READONLY, nullptr) == SQLITE_OK);
    const std::unique_ptr<sqlite3, int (*)(sqlite3*)> database(opened, sqlite3_close);
    sqlite3_busy_timeout(opened, kPatienceMilliseconds);
    Query known(opened,
                "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name IN ('runs', 'layouts', "
                "'dependencies')");
    if (!known.next() || known.id(0) != "3") return;
    std::vector<NamedArray> runs;
    std::string table;
    const std::string chosen =
        sink.part().empty() ? "" : " WHERE run_id = " + std::to_string(std::stoll(sink.part()));
    for (Query run(opened,
                   "SELECT run_id, name, result_table_name FROM runs" + chosen + " ORDER BY run_id DESC");
         runs.size() < limits::kArrays && run.next();) {
        runs.push_back({.name = run.id(0), .state = ArrayState::Listed, .label = run.text(1)});
        table = run.text(2);
    }
    if (runs.size() != 1) {
        for (const NamedArray& run : runs) sink.send(run);
        return;
    }
    std::vector<Sweep> sweeps;
    for (Query reading(opened,
                       "SELECT layout_id, parameter, unit FROM layouts WHERE layout_id IN (SELECT dependent "
                       "FROM dependencies) AND run_id = " +
                           runs.front().name + " ORDER BY layout_id");
         reading.next();)
        sweeps.push_back(read_sweep(opened, table, reading, sink));
    send_sweeps(sweeps, runs.front().name + "/", sink);
}

}  // namespace larmor::arrays
