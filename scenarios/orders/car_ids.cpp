#include "scenarios/orders/car_ids.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/quantities.hpp"

#include <fmt/format.h>

namespace takt {

int CarIds::cars_in(const CsvReader& row) const {
    if (!quantity_column_) {
        return 1;
    }
    const std::string cell = table_.value(row, *quantity_column_);
    if (cell.empty()) {
        throw InputError(
            "the row has no quantity",
            "Write how many cars it stands for; 0 leaves it out. If it continues the row above, join the two");
    }
    return static_cast<int>(parse_whole(cell, 0, limits::cars_per_day));
}

int CarIds::count(const CsvReader& row) {
    const int cars = cars_in(row);
    has_groups_ |= cars > 1;
    if (id_column_ && quantity_column_) {
        const std::string id = row.cell(*id_column_);
        if (cars > 1 && id.size() > limits::name_bytes) { // each of its cars would have a copy
            throw InputError(fmt::format("the id is longer than the limit of {} bytes", limits::name_bytes),
                             "Check that the heading is over the right column");
        }
        numberings_[id].cars += cars;
    }
    return cars;
}

std::string CarIds::next(const CsvReader& row) {
    if (!id_column_) {
        return std::to_string(++given_);
    }
    std::string id = table_.value(row, *id_column_);
    if (id.empty()) {
        throw InputError(
            "the row has no id",
            "Give the car one, or remove the row if it is not a car. If it continues the row above, join the two");
    }
    if (!has_groups_) {
        return id;
    }
    Numbering& numbering = numberings_.at(id);
    return numbering.cars == 1 ? id : fmt::format("{}#{}", id, ++numbering.given);
}

} // namespace takt
