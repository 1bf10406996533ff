#include "scenarios/tables/filled_column.hpp"

#include "scenarios/text/words.hpp"

#include <algorithm>

namespace takt {
namespace {

bool means_as_above(std::string_view cell) {
    return cell.empty() || (!is_digit(cell.front()) && is_among(folded(cell), "\" 〃 ″ ditto dito dto. idem 同上"));
}

} // namespace

void FilledColumn::see(int line, std::string cell) {
    if (!means_as_above(cell)) {
        repeats_ |= !stated_ && !after_gap_ && cell == last_value_;
        last_value_ = std::move(cell);
        after_gap_ = false;
    } else if (!last_value_.empty()) {
        if (!after_gap_) {
            runs_.push_back({line, line, last_value_});
        }
        runs_.back().last_line = line;
        first_gap_line_ = gaps_++ == 0 ? line : first_gap_line_;
        after_gap_ = true;
    }
}

std::string FilledColumn::filled(int line, const std::string& cell) const {
    const auto run = std::ranges::lower_bound(runs_, line, {}, &Run::last_line);
    return run != runs_.end() && run->first_line <= line && means_as_above(cell) ? run->value : cell;
}

} // namespace takt
