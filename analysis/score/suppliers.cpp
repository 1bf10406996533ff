#include "analysis/score/suppliers.hpp"

#include "scenarios/orders/car_parts.hpp"
#include "sim/kpis/turn_counter.hpp"

#include <utility>

namespace takt {

std::vector<SupplierScore> score_suppliers(const Scenario& scenario, std::span<const LaunchedCar> cars,
                                           std::span<const std::size_t> week_ends) {
    std::vector<SupplierScore> suppliers;
    std::vector<PartUse> uses;
    std::vector<std::size_t> owners; // by use
    for (std::size_t at = 0; at < scenario.plant.parts.size(); ++at) {
        const PartSpec& part = scenario.plant.parts[at];
        if (part.supplier.empty()) {
            continue;
        }
        owners.push_back(std::ranges::find(suppliers, part.supplier, &SupplierScore::name) - suppliers.begin());
        if (owners.back() == suppliers.size()) {
            suppliers.push_back({.name = part.supplier, .weeks = std::vector<CarsInTurn>(week_ends.size())});
        }
        suppliers[owners.back()].parts.push_back(part.name);
        uses.push_back(scenario.orders->parts[at]);
    }
    const OrderBook& book = *scenario.orders->book;
    const CarParts parts(book, uses);
    std::vector<TurnCounter> turns(suppliers.size());
    std::vector<std::int64_t> last_counted(suppliers.size()); // a car may take several parts of one supplier
    for (std::size_t at = 0; at < cars.size() && !uses.empty(); ++at) {
        const LaunchedCar& car = cars[at];
        const BookDay& day = book.days[car.book_day];
        const std::size_t week = std::ranges::upper_bound(week_ends, at) - week_ends.begin();
        for (const int use : parts.of(day.cars[car.in_day], day)) {
            const std::size_t owner = owners[use];
            if (std::exchange(last_counted[owner], car.position) == car.position) {
                continue;
            }
            const int kept = turns[owner].add(car.planned) ? 1 : 0;
            const auto count_in = [&](CarsInTurn& count) { count = {count.cars + 1, count.in_turn + kept}; };
            count_in(suppliers[owner].all);
            if (week < week_ends.size()) {
                count_in(suppliers[owner].weeks[week]);
            }
        }
    }
    return suppliers;
}

void add_trucks(SupplierScore& supplier, const RealPlant& plant, double from_s, double until_s, double now_s) {
    for (const std::string& part : supplier.parts) {
        const auto listed = plant.trucks.find(part);
        if (listed == plant.trucks.end()) {
            continue;
        }
        supplier.trucks = supplier.trucks.value_or(0);
        for (const DueTruck& truck : listed->second) {
            const bool is_late = truck.arrived_s.value_or(now_s) > truck.due_s + truck.grace_s;
            if (truck.due_s >= from_s && truck.due_s < until_s && (truck.arrived_s || is_late)) {
                ++*supplier.trucks;
                if (is_late) {
                    supplier.late.push_back({part, truck});
                }
            }
        }
    }
    std::ranges::stable_sort(supplier.late, {}, [](const LateTruck& truck) { return truck.times.due_s; });
}

} // namespace takt
