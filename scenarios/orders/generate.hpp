#pragma once

#include "scenarios/orders/order_book.hpp"

namespace takt {

struct OrderRecipe {
    int cars_per_day = 1;
    int days = 1;
    std::vector<BookOption> options;
    std::vector<double> option_shares;
    std::vector<std::string> colours = {""};
    std::vector<double> colour_shares = {1};
};

/// All of a made-up book but its days.
OrderBook blank_book(const OrderRecipe& recipe);

/// Made-up books. Each day holds each option and colour in its share, to the nearest car, and they are dealt to the
/// cars independently of one another.
OrderBook generate_orders(const OrderRecipe& recipe, std::uint64_t seed);

} // namespace takt
