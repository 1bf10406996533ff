#include "analysis/score/suspects.hpp"

#include "tests/support/testing.hpp"

#include <functional>
#include <random>

namespace takt {
namespace {

constexpr OptionSet roof = 1;
constexpr OptionSet tow_bar = 2;
constexpr int two_tone = 2;

/// `make` gives a car its options and says whether it is late, with `chance` for a coin of any bias.
using Chance = std::function<bool(double)>;
std::vector<std::string> named(unsigned seed, const std::function<bool(LaunchedCar&, const Chance&)>& make) {
    std::mt19937 random(seed);
    const Chance chance = [&](double share) { return static_cast<double>(random() % 1000) < 1000 * share; };
    std::vector<LaunchedCar> cars(3000);
    for (std::size_t at = 0; at < cars.size(); ++at) {
        cars[at] = {.colour = chance(0.1) ? two_tone : chance(0.5) ? 1 : 0, .due_day = at / 600};
        const bool late = make(cars[at], chance);
        cars[at].in_sequence = !late && !chance(0.03);
    }
    std::vector<std::string> names;
    for (const Suspect& suspect :
         suspects_of(cars, {.options = {{"roof"}, {"tow bar"}}, .colours = {"white", "grey", "two-tone"}})) {
        names.push_back(suspect.name + (suspect.inseparable.empty() ? "" : " or " + suspect.inseparable.front()));
    }
    std::ranges::sort(names);
    return names;
}

using Names = std::vector<std::string>;

TEST_CASE("a cause is named only when it survives the others") {
    const unsigned seed = GENERATE(1U, 2U, 3U, 4U);
    const auto roofs_on_two_tones = [](LaunchedCar& car, const Chance& chance) {
        car.options = chance(car.colour == two_tone ? 0.8 : 0.15) ? roof : 0;
    };
    CHECK(named(seed, [&](LaunchedCar& car, const Chance& chance) {
              roofs_on_two_tones(car, chance);
              return car.colour == two_tone;
          }) == Names{"two-tone"});
    CHECK(named(seed, [&](LaunchedCar& car, const Chance& chance) {
              roofs_on_two_tones(car, chance);
              return car.options == roof && chance(0.5);
          }) == Names{"roof"});
    CHECK(named(seed, [&](LaunchedCar& car, const Chance& chance) {
              roofs_on_two_tones(car, chance);
              return (car.options == roof && chance(0.5)) || (car.colour == two_tone && chance(0.5));
          }) == Names{"roof", "two-tone"});
    CHECK(named(seed, [](LaunchedCar& car, const Chance& chance) { // most cars with a tow bar have a roof
              car.options = chance(0.2) ? tow_bar | (chance(0.8) ? roof : 0) : chance(0.1) ? roof : 0;
              return (car.options & tow_bar) != 0 && chance(0.5);
          }) == Names{"tow bar"});
    CHECK(named(seed,
                [](LaunchedCar& car, const Chance& chance) { // the day of the roofs was bad for all
                    car.options = chance(car.due_day == 2 ? 0.7 : 0.1) ? roof : 0;
                    return car.due_day == 2 && chance(0.5);
                })
              .empty());
    CHECK(named(seed, [](LaunchedCar& car, const Chance&) {
              car.options = car.colour == two_tone ? roof : 0;
              return car.colour == two_tone;
          }) == Names{"two-tone or roof"});
}

} // namespace
} // namespace takt
