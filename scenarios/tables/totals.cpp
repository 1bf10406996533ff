#include "scenarios/tables/totals.hpp"

#include "scenarios/tables/lengths.hpp"
#include "scenarios/tables/marks.hpp"
#include "scenarios/tables/total_labels.hpp"
#include "scenarios/text/quantities.hpp"
#include "scenarios/text/words.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace takt {
namespace {

constexpr int beyond_chance = 8;        ///< rows, of which hardly any table has the sum by accident
constexpr std::size_t gap_columns = 64; ///< from the left; a total's gaps show among them

enum class Verdict : std::uint8_t { data, doubtful, total };

struct RowOutline {
    std::uint64_t gaps = 0;  ///< a bit for each column that is empty here
    std::size_t pattern = 0; ///< of its label, hashed
    double amount = -1;      ///< negative for none. Without a column of amounts it is the 2 of "Estate (2)"
    int line = 0;
    bool names_total = false; ///< if only as "Total power failure" would
    bool is_bare = false;     ///< it has neither words nor dates
    bool is_apart = false;    ///< below an empty row
    Verdict verdict = Verdict::data;
};

/// A row that stands out, and how many rows it adds up; 0 if it does not.
struct Suspect {
    std::size_t row = 0;
    int adds_up = 0;
    int rows_since_sum = 0;   ///< a total of totals has fewer than it adds up, and proves nothing more
    bool follows_sum = false; ///< directly, as an average does
};

double count_in_label(std::string_view label) {
    constexpr std::size_t most_digits = 7;
    take_until(label, '(');
    const std::string digits(take_while(label, is_digit));
    return digits.empty() || digits.size() > most_digits ? -1 : std::stoi(digits);
}

class TotalFinder {
public:
    TotalFinder(const CsvTable& table, const TableKind& kind, std::optional<std::size_t> key)
        : table_(table), kind_(kind), width_(std::min(table.headings().size(), gap_columns)),
          label_column_(key.value_or(first_other_column())) {
        if (table.amount() && table.amount()->unit) {
            lengths_.emplace(table, "");
        }
        rows_.reserve(table.size());
        for (CsvReader row = table.above_rows(); table.next_record(row);) {
            outline(row);
        }
    }

    std::vector<TotalRow> find() {
        if (!kind_.key.empty() && !kind_.any_text_is_a_row) { // what a reader needs beside the key, it asks for itself
            for (const std::size_t column : table_.used_columns()) {
                telling_columns_ &=
                    column < width_ && column != label_column_ ? ~(std::uint64_t{1} << column) : ~std::uint64_t{0};
            }
        }
        for (std::size_t column = 0; column < width_; ++column) {
            if ((telling_columns_ >> column & 1U) != 0) {
                judge_gaps(std::uint64_t{1} << column);
            }
        }
        if (kind_.key.empty()) {
            judge_labels();
        }
        if (table_.amount()) {
            judge_full_rows();
        }
        if (kind_.any_text_is_a_row) {
            doubt_footers();
        }
        return labelled();
    }

private:
    bool is_amount(std::size_t column) const { return table_.amount() && table_.amount()->column == column; }

    std::size_t first_other_column() const {
        std::size_t column = 0;
        while (column + 1 < width_ && (table_.headings()[column].empty() || is_amount(column))) {
            ++column;
        }
        return column;
    }

    void outline(const CsvReader& row) {
        constexpr std::size_t sample = 100;
        const std::string label = row.cell(label_column_);
        RowOutline outline{.pattern = std::hash<std::string>()(cell_pattern(label)),
                           .amount = table_.amount() ? -1 : count_in_label(label),
                           .line = row.line(),
                           .names_total = names_a_total(label),
                           .is_bare = kind_.key.empty(),
                           .is_apart = row.follows_empty_row()};
        for (std::size_t column = 0; column < width_; ++column) {
            if (row.is_empty(column)) {
                outline.gaps |= std::uint64_t{1} << column;
            } else if (rows_.size() < sample && !read_mark(row.cell(column)).value_or(false)) {
                telling_columns_ |= std::uint64_t{1} << column;
            }
            if (kind_.key.empty() && !is_amount(column)) {
                const std::string cell = row.cell(column);
                outline.is_bare &=
                    cell.find_first_not_of("0123456789.,") == std::string::npos && !looks_like_date(cell);
                outline.names_total |= names_a_total(cell);
            }
        }
        if (table_.amount() && !row.is_empty(table_.amount()->column)) {
            Mistakes().collect([&] { // a bad figure is for the reader to refuse
                outline.amount =
                    lengths_ ? lengths_->seconds(row).value_or(-1) : parse_number(row.cell(table_.amount()->column));
            });
        }
        const bool below_total = !rows_.empty() && rows_.back().verdict == Verdict::total;
        if (is_labelled_as_sums(row, table_.headings().size(), below_total)) {
            outline.verdict = Verdict::total;
        }
        rows_.push_back(outline);
    }

    double weight(const RowOutline& row) const { return table_.amount() ? std::max(row.amount, 0.0) : 1; }

    /// Lengths may have been rounded for show.
    double slack(double sum) const { return lengths_ ? 0.005 * sum : 0; }

    /// Tests each row that `stands_out` against the rows between it and any earlier total, or the table's edge.
    template <typename StandsOut>
    std::vector<Suspect> test_sums(StandsOut stands_out, bool from_below) const {
        struct Tally {
            double sum = 0;
            int rows = 0;
        };
        Tally all;
        for (const RowOutline& row : rows_) {
            all = row.verdict == Verdict::total || stands_out(row) ? all : Tally{all.sum + weight(row), all.rows + 1};
        }
        std::vector<Suspect> suspects;
        std::vector<Tally> edges = {{}};
        Tally so_far;
        for (std::size_t step = 0; step < rows_.size(); ++step) {
            const std::size_t index = from_below ? rows_.size() - 1 - step : step;
            const RowOutline& row = rows_[index];
            bool is_sum = row.verdict == Verdict::total;
            if (!is_sum && stands_out(row)) {
                const double start = so_far.sum - row.amount;
                const auto edge = std::ranges::lower_bound(edges, start - slack(row.amount), {}, &Tally::sum);
                int rows = edge != edges.end() && edge->sum <= start + slack(row.amount) ? so_far.rows - edge->rows : 0;
                rows = rows == 0 && std::abs(all.sum - row.amount) <= slack(all.sum) ? all.rows : rows;
                suspects.push_back({index, row.amount > 0 ? rows : 0, so_far.rows - edges.back().rows,
                                    !from_below && edges.size() > 1 && edges.back().rows == so_far.rows});
                is_sum = suspects.back().adds_up > 0 || suspects.back().follows_sum;
            }
            if (is_sum) {
                edges.push_back(so_far);
            } else {
                so_far = {so_far.sum + weight(row), so_far.rows + 1};
            }
        }
        return suspects;
    }

    /// One row may add up by chance. So those with a gap in one column are totals only if nearly all of them add up,
    /// and they need more proof if their labels look like any other.
    void judge_gaps(std::uint64_t column) {
        const auto has_gap = [&](const RowOutline& row) { return (row.gaps & column) != 0; };
        if (std::ranges::none_of(rows_, has_gap)) {
            return;
        }
        std::unordered_set<std::size_t> patterns;
        for (const RowOutline& row : rows_) {
            if (!has_gap(row)) {
                patterns.insert(row.pattern);
            }
        }
        const auto is_odd = [&](const RowOutline& row) { return has_gap(row) && !patterns.contains(row.pattern); };
        for (const bool from_below : {false, true}) {
            judge_together(test_sums(is_odd, from_below), true);
        }
        for (const bool from_below : {false, true}) {
            judge_together(table_.amount() ? test_sums(has_gap, from_below) : std::vector<Suspect>{}, false);
        }
        if (kind_.any_text_is_a_row && std::ranges::count_if(rows_, has_gap) == std::ranges::count_if(rows_, is_odd)) {
            for (RowOutline& row : rows_) {
                raise(row, has_gap(row) ? Verdict::doubtful : Verdict::data);
            }
        }
    }

    void judge_together(const std::vector<Suspect>& suspects, bool have_odd_labels) {
        const bool may_have_averages = have_odd_labels && !kind_.any_text_is_a_row;
        const auto is_explained = [&](const Suspect& each) {
            return each.adds_up > 0 || (may_have_averages && each.follows_sum);
        };
        const auto unexplained = std::ssize(suspects) - std::ranges::count_if(suspects, is_explained);
        int adding = 0;
        int sums = 0; // of several rows
        int summed = 0;
        bool are_equal = true;
        for (const Suspect& suspect : suspects) {
            adding += suspect.adds_up > 0 ? 1 : 0;
            if (suspect.adds_up > 1 && (have_odd_labels || suspect.adds_up == suspect.rows_since_sum)) {
                ++sums;
                summed += suspect.adds_up;
            }
            are_equal &= rows_[suspect.row].amount == rows_[suspects.front().row].amount;
        }
        const bool is_proven = have_odd_labels ? sums > 0 || (adding > 1 && !are_equal)
                                               : summed >= beyond_chance || (sums > 1 && summed > 2 * sums);
        const bool is_sure = is_proven && 4 * unexplained <= adding;
        const bool is_likely = sums > 0 && unexplained <= adding;
        for (const Suspect& suspect : suspects) {
            if ((is_sure || is_likely) && is_explained(suspect)) {
                raise(rows_[suspect.row], is_sure ? Verdict::total : Verdict::doubtful);
            }
        }
    }

    /// Where a row needs no key, a total may have no gap: "Mon,Paint total,30".
    void judge_labels() {
        const bool has_labels = 2 * std::ranges::count(rows_, true, &RowOutline::is_bare) <= std::ssize(rows_);
        const auto stands_out = [&](const RowOutline& row) { return row.names_total || (has_labels && row.is_bare); };
        for (const Suspect& suspect : test_sums(stands_out, false)) {
            RowOutline& row = rows_[suspect.row];
            if (row.names_total ? suspect.adds_up > 0 : suspect.adds_up > 1 || suspect.follows_sum) {
                raise(row, Verdict::total);
            } else if (row.amount >= 0 && (row.names_total || &row == &rows_.back())) {
                raise(row, Verdict::doubtful);
            }
        }
    }

    /// A row that looks like any other, as a spreadsheet's AutoSum does below a lone column.
    void judge_full_rows() {
        const bool has_no_total = std::ranges::count(rows_, Verdict::total, &RowOutline::verdict) == 0;
        const int fewest = kind_.key.empty() ? 3 : 2;
        const bool may_end_in_total = kind_.key.empty() || (kind_.any_text_is_a_row && has_no_total);
        double sum = 0;
        int rows = 0;
        for (RowOutline& row : rows_) {
            const auto rows_below = &rows_.back() - &row;
            const auto is = [&](double figure) { return sum > 0 && std::abs(figure - sum) <= slack(sum); };
            if (kind_.key.empty() && rows >= beyond_chance && is(row.amount)) {
                raise(row, rows_below < 2 ? Verdict::total : Verdict::doubtful);
                if (rows_below == 1 && rows_.back().is_bare && is(rows_.back().amount * rows)) {
                    raise(rows_.back(), Verdict::total); // their mean
                }
            } else if (rows_below == 0 && may_end_in_total && rows >= fewest && is(row.amount)) {
                raise(row, Verdict::doubtful);
            }
            if (row.verdict != Verdict::total && row.amount > 0) {
                sum += row.amount;
                ++rows;
            }
        }
    }

    void doubt_footers() {
        constexpr std::ptrdiff_t longest_footer = 3;
        const bool has_one_break = rows_.size() > 1 && std::count_if(rows_.begin() + 1, rows_.end(),
                                                                     [](const auto& row) { return row.is_apart; }) == 1;
        for (RowOutline& row : rows_) {
            if (row.names_total ||
                (has_one_break && row.is_apart && &row != &rows_.front() && &rows_.back() - &row < longest_footer)) {
                raise(row, Verdict::doubtful);
            }
        }
    }

    static void raise(RowOutline& row, Verdict verdict) { row.verdict = std::max(row.verdict, verdict); }

    std::vector<TotalRow> labelled() const {
        std::vector<TotalRow> found;
        if (std::ranges::all_of(rows_, [](const RowOutline& row) { return row.verdict == Verdict::data; })) {
            return found;
        }
        auto outline = rows_.begin();
        for (CsvReader row = table_.above_rows(); table_.next_record(row);) {
            if (const Verdict verdict = (outline++)->verdict; verdict != Verdict::data) {
                std::string label = row.cell(label_column_);
                for (std::size_t column = 0; label.empty() && column < row.size(); ++column) {
                    label = row.cell(column);
                }
                found.push_back({row.line(), std::move(label), verdict == Verdict::total});
            }
        }
        return found;
    }

    const CsvTable& table_;
    const TableKind& kind_;
    std::size_t width_;
    std::size_t label_column_;
    std::optional<LengthColumn> lengths_;
    std::uint64_t telling_columns_ = 0; ///< not those of marks, where a gap means no
    std::vector<RowOutline> rows_;
};

} // namespace

std::vector<TotalRow> find_totals(const CsvTable& table, const TableKind& kind, std::optional<std::size_t> key) {
    return TotalFinder(table, kind, key).find();
}

} // namespace takt
