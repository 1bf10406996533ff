#include "analysis/results/figures.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstdlib>

namespace takt {

std::string fixed_figure(double value, int decimals) {
    constexpr double rounding_error = 1e-9;
    const double size = std::abs(value);
    if (size <= rounding_error || size * std::pow(10, decimals) > 0.5 || std::isnan(value)) {
        return fmt::format("{:.{}f}", size <= rounding_error ? 0 : value, decimals);
    }
    const int finer = (size < 0.001 ? 0 : 1) - static_cast<int>(std::floor(std::log10(size)));
    const std::string text = fmt::format("{:.{}f}", value, finer);
    return text.substr(0, text.find_last_not_of('0') + 1);
}

ShownUnit::ShownUnit(const Kpi& kpi, double largest, const std::string& currency) : name(kpi.unit) {
    if (kpi.unit == "share") {
        name = "%";
        scale = 100;
    } else if (kpi.unit == "money") {
        name = currency.empty() ? "per run" : currency;
    } else if (kpi.unit == "s" && largest >= 600) {
        name = largest >= 7200 ? "h" : "min";
        scale = largest >= 7200 ? 1.0 / 3600 : 1.0 / 60;
    }
    const double shown = std::abs(largest * scale);
    decimals = kpi.unit == "share" ? 1 : shown >= 200 || shown == 0 ? 0 : shown >= 10 ? 1 : 2;
    decimals += kpi.unit == "cars/h" ? 1 : 0; // a tenth of a car an hour is a dozen cars a week
}

std::string ShownUnit::figure(double value) const {
    return std::isnan(value) ? "-" : fixed_figure(value * scale, decimals);
}

std::string ShownUnit::figure(const Estimate& estimate) const {
    const double half = estimate.half_width();
    const std::string mean = figure(estimate.mean);
    const std::size_t point = mean.find('.');
    const int as_fine = point == std::string::npos ? 0 : static_cast<int>(mean.size() - point - 1);
    return mean + (std::isnan(half) ? "" : " ± " + fixed_figure(half * scale, as_fine));
}

std::string ShownUnit::difference(const Estimate& estimate) const {
    return (estimate.mean > 0 && figure(estimate.mean) != figure(0.0) ? "+" : "") + figure(estimate);
}

std::string figure_of(const Kpi& kpi, double value, std::optional<double> limit) {
    constexpr int most_decimals = 6;
    ShownUnit unit(kpi, value);
    while (limit && std::abs(value - *limit) * unit.scale > std::pow(10, -most_decimals) &&
           unit.figure(value) == unit.figure(*limit) && unit.decimals < most_decimals) {
        ++unit.decimals;
    }

    return unit.figure(value) + (kpi.unit == "share" ? unit.name : kpi.unit == "s" ? " " + unit.name : "");
}

std::string money(double amount, const std::string& currency) {
    if (!std::isfinite(amount)) {
        return "an unknown amount";
    }
    const double size = std::strtod(fmt::format("{:.3g}", std::abs(amount)).c_str(), nullptr);
    const std::string digits = size >= 1e9   ? fmt::format("{:g} billion", size / 1e9)
                               : size >= 1e6 ? fmt::format("{:g} million", size / 1e6)
                               : size >= 1e3
                                   ? fmt::format("{:.0f},{:03.0f}", std::floor(size / 1e3), std::fmod(size, 1e3))
                                   : fmt::format("{:g}", size);
    return (amount < 0 ? "-" : "") + digits + (currency.empty() ? "" : " " + currency);
}

} // namespace takt
