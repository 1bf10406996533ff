#include "scenarios/orders/car_parts.hpp"

#include <algorithm>

namespace takt {

CarParts::CarParts(const OrderBook& book, std::span<const PartUse> uses) : book_(book) {
    for (const PartUse& use : uses) {
        const std::size_t first = std::ranges::find(uses, use) - uses.begin();
        test_of_.push_back(first < test_of_.size() ? test_of_[first] : tests_.size());
        if (test_of_.back() == tests_.size()) {
            tests_.emplace_back(use.options, CarSelection(book, use.when));
        }
    }
}

std::vector<int> CarParts::of(const BookCar& car, const BookDay& day) const {
    std::vector<bool> passed;
    passed.reserve(tests_.size());
    for (const auto& [options, selection] : tests_) {
        passed.push_back((car.options & options) == options && selection.holds(car, day));
    }
    std::vector<int> parts;
    for (int part = 0; part < std::ssize(test_of_); ++part) {
        if (passed[test_of_[part]]) {
            parts.push_back(part);
        }
    }
    return parts;
}

std::vector<double> CarParts::shares() const {
    std::vector<double> shares(test_of_.size());
    for (const BookDay& day : book_.days) {
        for (const BookCar& car : day.cars) {
            std::ranges::for_each(of(car, day), [&](int part) { ++shares[part]; });
        }
    }
    std::ranges::transform(shares, shares.begin(),
                           [all = static_cast<double>(cars_in(book_))](double cars) { return cars / all; });
    return shares;
}

} // namespace takt
