#pragma once

#include "scenarios/orders/order_book.hpp"

namespace takt {

/// The texts of the four files in a folder of Renault's ROADEF 2005 challenge.
struct RenaultTexts {
    std::string ratios;
    std::string vehicles;
    std::string objectives;
    std::string batch_limit;
};

/// The book has one day, and the vehicles of an earlier date are its tail. `folder` names the files in messages.
OrderBook parse_renault_book(const std::filesystem::path& folder, const RenaultTexts& texts);

OrderBook read_renault_book(const std::filesystem::path& folder);

/// Whether `file` is one of the four, in a folder that has the others.
bool is_renault_file(const std::filesystem::path& file);

} // namespace takt
