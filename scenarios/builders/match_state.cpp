#include "scenarios/builders/match_state.hpp"

#include "scenarios/builders/build_parts.hpp"
#include "sim/buffers/mix_bank.hpp"
#include "sim/supply/run_logs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace takt {
namespace {

/// How many bodies a place holds, and each of its lanes.
struct Room {
    int capacity = 0;
    std::vector<int> lanes;
    std::string key;
};

Room room_at(Place place, const Plant& plant) {
    if (place == Place::repair) {
        const auto& rework = plant.shops[paint_shop].rework;
        return {rework ? rework->places : 0, {}, "shops.paint.rework"};
    }
    if (place == Place::body || place == Place::paint) {
        const ShopId shop = place == Place::body ? body_shop : paint_shop;
        return {plant.shops[shop].stations(), {}, fmt::format("shops.{}.stations", shop_names[shop])};
    }
    const BufferId id = place == Place::body_to_paint ? body_to_paint : paint_to_assembly;
    Room room{plant.buffers[id].capacity, {}, fmt::format("buffers.{}", buffer_names[id])};
    const auto buffer = make_buffer(plant.buffers[id]);
    if (const auto* bank = dynamic_cast<const MixBank*>(buffer.get())) {
        std::ranges::transform(bank->state().lanes, std::back_inserter(room.lanes),
                               [](const auto& lane) { return lane.places; });
    }
    return room;
}

class StateMatcher {
public:
    explicit StateMatcher(const Scenario& scenario) : scenario_(scenario), now_(scenario.warmup.value()) {
        for (const BookDay& day : scenario.orders->book->days) {
            for (const BookCar& car : day.cars) {
                ids_.push_back(car.id);
                planned_.try_emplace(car.id, std::ssize(ids_));
            }
        }
        seen_.resize(ids_.size() + 1, Seen::nowhere);
        matched_.state.time = now_;
    }

    void take_scans(const ActualSequence& scans) {
        // Times of day that name no date, and pass no midnight, are today's.
        const bool of_today = !scans.start && scans.launches.back().time_s < to_seconds(one_day);
        LeftOutRows unknown;
        for (const ActualLaunch& scan : scans.launches) {
            const Time time = scan.time_s ? from_seconds(*scan.time_s) + (of_today ? now_ - now_ % one_day : 0) : 0;
            if (std::vector<Time>& later = matched_.later_launches; time > now_) {
                if (later.empty() || later.back() <= scenario_.horizon) {
                    later.push_back(time);
                }
                continue;
            }
            matched_.state.last_launch = std::max<Time>(0, time);
            if (const std::int64_t planned = planned_of(scan.id); planned == 0) {
                unknown.add(scan.line, scan.id);
            } else if (std::exchange(seen_[planned], Seen::scanned) != Seen::scanned) {
                matched_.state.launched.push_back(planned);
            }
        }
        refuse_if_all(unknown, matched_.state.launched.size(), scans.file);
        unknown.warn(matched_.warnings, scans.file, "for naming a car that the orders lack");
    }

    void take_bodies(const StandingBodies& standing) {
        std::vector<const StandingBody*> rows; // the furthest place first, and there those with a lane
        std::ranges::transform(standing.bodies, std::back_inserter(rows), [](const auto& body) { return &body; });
        std::ranges::stable_sort(rows, std::greater(),
                                 [](const auto* body) { return std::pair(body->place, body->lane.has_value()); });
        LeftOutRows unknown;
        LeftOutRows scanned;
        LeftOutRows twice;
        std::erase_if(rows, [&](const StandingBody* row) {
            const std::int64_t planned = planned_of(row->id);
            if (planned > 0 && seen_[planned] != Seen::scanned) {
                hold(*row, planned, standing.file);
            }
            if (planned > 0 && seen_[planned] == Seen::nowhere) {
                seen_[planned] = Seen::standing;
                return false;
            }
            (planned == 0 ? unknown : seen_[planned] == Seen::scanned ? scanned : twice).add(row->line, row->id);
            return true;
        });
        refuse_if_all(unknown, rows.size() + scanned.size(), standing.file);
        unknown.warn(matched_.warnings, standing.file, "for naming a car that the orders lack");
        scanned.warn(matched_.warnings, standing.file, "as the car was scanned into assembly by `now.time`");
        twice.warn(matched_.warnings, standing.file, "as a body that is listed twice counts where it is furthest on");
        stand(rows, standing.file);
    }

    /// With no table of bodies, the plant is taken to be running with its last buffer full.
    void guess_bodies() {
        const int room = make_buffer(scenario_.plant.buffers[paint_to_assembly])->places();
        std::vector<PlantState::Standing>& bodies = matched_.state.bodies;
        for (std::int64_t planned = first_of_log(); planned <= std::ssize(ids_) && std::ssize(bodies) < room;
             ++planned) {
            if (seen_[planned] == Seen::nowhere) {
                seen_[planned] = Seen::standing;
                bodies.push_back({planned});
            }
        }
        matched_.state.fills_shops = true;
        matched_.warnings.emplace_back("There is no `now.bodies`, so the next orders are taken to fill the buffer "
                                       "before assembly and the shops. List the bodies for a better forecast");
    }

    MatchedState finish() {
        account_for_the_rest();
        keep_rows_in_force();
        return std::move(matched_);
    }

private:
    enum class Seen : std::uint8_t { nowhere, scanned, standing };

    /// 0 for a car that the orders lack.
    std::int64_t planned_of(std::string_view id) const {
        const auto found = planned_.find(id);
        return found != planned_.end() ? found->second
               : id.ends_with(".0")    ? planned_of(id.substr(0, id.size() - 2))
                                       : 0;
    }

    static void refuse_if_all(const LeftOutRows& unknown, std::size_t known, const std::string& file) {
        if (std::vector<std::string> rows; known == 0 && unknown.size() > 1) {
            unknown.warn(rows, file, "for naming a car that the orders lack");
            throw InputError(rows.front() + ", which leaves none",
                             "Check that these are the day's orders, and that the ids are spelt alike");
        }
    }

    void hold(const StandingBody& row, std::int64_t planned, const std::string& file) {
        if (!row.blocked_until) {
            return;
        }
        const double seconds = row.blocked_until->seconds;
        const Time until = std::isinf(seconds)              ? never
                           : row.blocked_until->is_on_clock ? next_time_of_day(from_seconds(seconds), now_)
                                                            : from_seconds(seconds);
        if (until > now_) {
            matched_.held.rows.push_back({now_, until, std::string(ids_[planned - 1])});
        } else if (!std::exchange(told_of_past_block_, true)) {
            matched_.warnings.push_back(describe(
                {file, row.line,
                 quote(row.id) + " is taken to be free, like any other whose `blocked_until` is not after `now.time`",
                 "Write `open` for a block that goes on, and say with `times` what a bare number is"}));
        }
    }

    void stand(const std::vector<const StandingBody*>& rows, const std::string& file) {
        Mistakes mistakes;
        std::map<Place, Room> left;
        for (const StandingBody* row : rows) {
            if (!left.contains(row->place)) {
                left[row->place] = room_at(row->place, scenario_.plant);
            }
            Room& room = left[row->place];
            const auto lane = row->lane && !room.lanes.empty() ? std::optional(*row->lane - 1) : std::nullopt;
            const auto refuse = [&](const std::string& cause) {
                mistakes.add({file, row->line, fmt::format("{} {}", quote(row->id), cause),
                              fmt::format("Correct the rows, or `{}`", room.key)});
            };
            const std::string_view place = place_names.at(static_cast<std::size_t>(row->place));
            if (--room.capacity == -1) {
                refuse(fmt::format("is the first body beyond the capacity of `{}`, which is {}", place,
                                   room_at(row->place, scenario_.plant).capacity));
            } else if (lane >= std::ssize(room.lanes)) {
                refuse(fmt::format("is in lane {}, and `{}` has {} lanes", *row->lane, place, room.lanes.size()));
            } else if (lane && --room.lanes[*lane] == -1) {
                refuse(fmt::format("is the first body beyond the capacity of lane {}", *row->lane));
            }
            matched_.state.bodies.push_back({planned_of(row->id), row->place, lane});
        }
        mistakes.throw_if_any();
        matched_.state.fills_shops = left.size() == left.count(Place::paint_to_assembly);

        for (const Place shop : {Place::body, Place::paint}) {
            const int stations = room_at(shop, scenario_.plant).capacity;
            const int empty = left.contains(shop) ? left[shop].capacity : stations;
            if (!matched_.state.fills_shops && empty > 1 && 4 * empty > stations) {
                matched_.warnings.push_back(
                    fmt::format("{}: `{}` has {} bodies on {} stations. {}", file,
                                place_names.at(static_cast<std::size_t>(shop)), stations - empty, stations,
                                empty == stations ? "If it is not empty, list them too, or list the last buffer alone"
                                                  : "takt must guess where the gaps are, so the times may be far off"));
            }
        }
    }

    /// Where in the plan the exports begin. One straggler among the first scans does not move that.
    std::int64_t first_of_log() const {
        constexpr std::size_t few = 5;
        const PlantState& state = matched_.state;
        std::vector<std::int64_t> first = state.launched;
        first.resize(std::min(few, first.size()));
        if (first.empty()) {
            return state.bodies.empty() ? 1
                                        : std::ranges::min(state.bodies, {}, &PlantState::Standing::planned).planned;
        }
        std::ranges::sort(first);
        return first[first.size() / 2];
    }

    /// Orders from before the exports are taken as launched. One that they pass over is named, and left out.
    void account_for_the_rest() {
        constexpr std::size_t most_named = 5;
        const std::int64_t begin = first_of_log();
        std::vector<std::int64_t> earlier;
        std::vector<std::string> passed_over;
        std::size_t certain = 0;
        bool any_seen = false;
        for (std::int64_t planned = 1; planned <= std::ssize(ids_); ++planned) {
            if (seen_[planned] != Seen::nowhere) {
                any_seen = true;
                certain = passed_over.size();
                continue;
            }
            if (planned < begin) {
                earlier.push_back(planned);
            }
            if (any_seen) {
                passed_over.push_back(passed_over.size() < most_named ? quote(ids_[planned - 1]) : "");
            }
        }
        matched_.state.launched.insert(matched_.state.launched.begin(), earlier.begin(), earlier.end());
        if (certain > 0) {
            passed_over.resize(std::min(certain, most_named));
            matched_.warnings.push_back(fmt::format("The forecast leaves out {} {} neither launched nor listed in "
                                                    "`now.bodies`, though later ones are: {}{}",
                                                    certain, certain == 1 ? "order that is" : "orders that are",
                                                    fmt::join(passed_over, ", "), certain > most_named ? ", ..." : ""));
        }
    }

    /// A log that is resampled would lose them.
    void keep_rows_in_force() {
        for (const KindSpec& disruption : scenario_.plant.disruptions) {
            if (const auto log = log_of(disruption); log && disruption.settings.find(resample)) {
                std::ranges::copy_if(log->rows, std::back_inserter(matched_.held.rows),
                                     [&](const LoggedBlock& row) { return row.from <= now_ && now_ < row.until; });
            }
        }
    }

    const Scenario& scenario_;
    Time now_;
    std::vector<std::string_view> ids_; ///< in planned order
    std::unordered_map<std::string_view, std::int64_t> planned_;
    std::vector<Seen> seen_; ///< by planned position
    bool told_of_past_block_ = false;
    MatchedState matched_;
};

} // namespace

MatchedState match_state(const Scenario& scenario, const ActualSequence* scans, const StandingBodies* standing) {
    StateMatcher matcher(scenario);
    if (scans != nullptr) {
        matcher.take_scans(*scans);
    }
    standing != nullptr ? matcher.take_bodies(*standing) : matcher.guess_bodies();
    return matcher.finish();
}

} // namespace takt
