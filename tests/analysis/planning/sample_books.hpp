#pragma once

#include "scenarios/orders/order_book.hpp"

namespace takt::testing {

/// A book under the one rule 1/2. Each day is spelt as its cars: S has a sunroof and is red, and a dot is plain white.
inline OrderBook sunroof_book(const std::vector<std::string>& days) {
    OrderBook book{.options = {{"sunroof", {1, 2}}}, .colours = {"white", "red"}};
    int id = 0;
    for (const std::string& cars : days) {
        BookDay& day = book.days.emplace_back(BookDay{std::to_string(book.days.size() + 1)});
        for (const char car : cars) {
            day.cars.push_back({std::to_string(++id), car == 'S' ? 1U : 0U, car == 'S' ? 1 : 0});
        }
    }
    return book;
}

inline std::vector<std::string> spelt_days(const OrderBook& book) {
    std::vector<std::string> days;
    for (const BookDay& day : book.days) {
        std::string& cars = days.emplace_back();
        for (const BookCar& car : day.cars) {
            cars += car.options == 1 ? 'S' : '.';
        }
    }
    return days;
}

} // namespace takt::testing
