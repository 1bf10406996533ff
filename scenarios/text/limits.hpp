#pragma once

#include <cstddef>
#include <cstdint>

/// What takt refuses to read, set well above real use. docs/reference/files.md lists them for users.
namespace takt::limits {

inline constexpr std::size_t table_bytes = std::size_t{64} << 20U;     ///< an order book or a log
inline constexpr std::size_t unpacked_bytes = std::size_t{512} << 20U; ///< all the parts of a workbook
inline constexpr std::size_t sheets = 1'000;
inline constexpr int title_rows = 50; ///< above a table's header
inline constexpr int observed_durations = 200'000;
inline constexpr std::size_t table_columns = 16'384; ///< as in Excel
inline constexpr std::size_t cell_bytes = std::size_t{64} << 10U;
inline constexpr std::size_t yaml_bytes = std::size_t{512} << 10U; ///< a scenario or a problem
inline constexpr int text_lines = 3'000'000;                       ///< empty ones included
inline constexpr std::size_t json_bytes = std::size_t{8} << 20U;   ///< a problem in JSON, or one line of them
inline constexpr std::size_t key_bytes = 250; ///< YAML allows 1,024 letters, which must hold the key with its escapes
inline constexpr int yaml_depth = 32;
inline constexpr int yaml_nodes = 200'000; ///< with aliases expanded
inline constexpr int cars_per_day = 100'000;
inline constexpr int cars = 1'000'000;         ///< in all the books of one file
inline constexpr std::size_t name_bytes = 200; ///< of a day or a colour
inline constexpr int book_days = 100'000;
inline constexpr int colours = 10'000;
inline constexpr int csplib_instances = 10'000; ///< in one file
inline constexpr int log_entries = 1'000'000;
inline constexpr int problem_cars = 1'000;
inline constexpr int stations = 100'000;
inline constexpr int buffer_capacity = 100'000;
inline constexpr int sections = 100; ///< of one shop
inline constexpr int lanes = 1'000;
inline constexpr int daily_spans = 100; ///< shifts, or breaks
inline constexpr int disruptions = 200;
inline constexpr int rules = 200;
inline constexpr int parts = 1'000;
inline constexpr int pieces = 1'000'000'000; ///< in a stock or on a truck
inline constexpr int trucks = 200'000;       ///< in one list or table
inline constexpr int interval = 100'000;
inline constexpr int swept_keys = 20;
inline constexpr int variant_keys = 200;
inline constexpr int tuned_keys = 20;
inline constexpr int tuned_values = 500; ///< in one list
inline constexpr int trials = 5'000;
inline constexpr double shortest_cycle_s = 0.01; ///< also between breakdowns and between shortages
inline constexpr double duration_s = 200 * 365.25 * 86'400;
inline constexpr int replications = 1'000'000;
inline constexpr int cases = 10'000;
inline constexpr std::int64_t runs = 1'000'000;                    ///< cases times replications
inline constexpr std::size_t case_bytes = std::size_t{256} << 20U; ///< cases times the text of one
inline constexpr std::int64_t cars_in_cases = 10'000'000;          ///< in all the differing books of an experiment

} // namespace takt::limits
