#include "scenarios/tables/total_labels.hpp"

#include "scenarios/text/dates.hpp"
#include "scenarios/text/words.hpp"

#include <algorithm>
#include <set>

namespace takt {
namespace {

constexpr std::string_view total_words =
    "total totals subtotal subtotals sub-total sum summe zwischensumme tagessumme gesamt gesamtsumme gesamtergebnis "
    "ergebnis sous-total somme totale subtotale totaal subtotaal summa suma razem celkem součet mezisoučet spolu "
    "összesen toplam итого итог всего 合计 总计 小计 汇总 合計 総計 小計 集計 計 합계 총계 소계";
constexpr std::string_view average_words =
    "average avg mean median mittelwert durchschnitt moyenne promedio gemiddelde "
    "średnia průměr среднее 平均 平均值 평균";
/// These could as well be names, so they count only below another row of sums.
constexpr std::string_view statistic_words = "max min maximum minimum count anzahl media média stdev 最大 最小 件数";
constexpr std::string_view period_words =
    "grand sub général general for of all day daily week weekly month shift cars tag woche kw monat schicht jour "
    "semaine mois día semana mes giorno settimana mon tue wed thu fri sat sun monday tuesday wednesday thursday friday "
    "saturday sunday";

bool is_figure(std::string_view cell) {
    return cell.find_first_not_of("0123456789.,:/%+-' ") == std::string_view::npos;
}

/// Also "90 min" and "3 cars".
bool is_amount(std::string_view cell) {
    return is_figure(cell.substr(0, cell.find(' ')));
}

std::vector<std::string> label_words(std::string_view cell) {
    std::string text = folded(cell);
    std::ranges::replace_if(
        text, [](char letter) { return std::string_view(":()*").find(letter) != std::string_view::npos; }, ' ');
    std::vector<std::string> words;
    for (std::string_view rest = text; !rest.empty();) {
        if (const std::string_view word = take_until(rest, ' '); !word.empty()) {
            words.emplace_back(word);
        }
    }
    return words;
}

/// Whether the cell has one of the `known` words, and besides says only of which period: "Total day 1".
bool says_only(std::string_view cell, std::string_view known) {
    std::vector<std::string> words = label_words(cell);
    return std::erase_if(words, [&](const std::string& word) { return is_among(word, known); }) > 0 &&
           std::ranges::all_of(words, [](const auto& word) { return is_figure(word) || is_among(word, period_words); });
}

/// Spares most rows of a long table a closer look.
bool may_be_label(std::string_view cell) {
    static const std::set<std::string_view> known = [] {
        std::set<std::string_view> words;
        for (std::string_view rest : {total_words, average_words, statistic_words}) {
            while (!rest.empty()) {
                words.insert(take_until(rest, ' '));
            }
        }
        return words;
    }();
    const bool is_code = cell.find_first_of(" :") == std::string_view::npos && std::ranges::any_of(cell, is_digit);
    return !is_code && !is_figure(cell) &&
           std::ranges::any_of(label_words(cell), [](const std::string& word) { return known.contains(word); });
}

} // namespace

bool names_a_total(std::string_view cell) {
    const std::vector<std::string> words = may_be_label(cell) ? label_words(cell) : std::vector<std::string>{};
    return !words.empty() && (is_among(words.front(), total_words) || is_among(words.back(), total_words) ||
                              (words.size() > 1 && words.front() == "grand" && is_among(words[1], total_words)));
}

bool is_labelled_as_sums(const CsvReader& row, std::size_t columns, bool below_sums) {
    std::size_t next = 0;
    std::size_t filled = 0;
    const auto take_cell = [&] {
        std::string cell;
        while (cell.empty() && next < columns) {
            cell = row.cell(next++);
        }
        filled += cell.empty() ? 0 : 1;
        return cell;
    };
    const std::string first = take_cell();
    const bool after_date = first.size() >= 6 && is_figure(first) && first.find_first_of("./-") != std::string::npos;
    const std::string label = after_date ? take_cell() : first;
    if (columns < 2 || !may_be_label(label)) {
        return false;
    }
    const bool is_total = names_a_total(label);
    const bool is_plain = (is_total && says_only(label, total_words)) || says_only(label, average_words) ||
                          (below_sums && says_only(label, statistic_words));
    if ((!is_total && !is_plain) || (after_date && !looks_like_date(first))) {
        return false;
    }
    bool only_amounts = true;
    for (std::string cell = take_cell(); !cell.empty(); cell = take_cell()) {
        only_amounts &= is_amount(cell);
    }
    const bool has_gaps = filled < columns && !after_date;
    return is_plain ? only_amounts || has_gaps : has_gaps && (only_amounts || row.is_last());
}

} // namespace takt
