#include "analysis/score/review.hpp"

#include "analysis/score/stretches.hpp"
#include "scenarios/text/dates.hpp"
#include "sim/kpis/kpis.hpp"
#include "sim/kpis/turn_counter.hpp"

#include <cmath>
#include <limits>
#include <map>
#include <utility>

namespace takt {
namespace {

constexpr double not_in_the_log = std::numeric_limits<double>::quiet_NaN();

/// A car that the orders lack took its cycle all the same. But where they cover only a part of the log, so does this.
std::vector<Scan> scans_of(const ActualSequence& actual, std::span<const LaunchedCar> cars, const Review& review) {
    constexpr double margin_s = 4 * 3'600;
    const double first_s = cars.front().time_s.value() - margin_s;
    const double last_s = cars.back().time_s.value() + margin_s;
    std::vector<Scan> scans;
    std::size_t next = 0;
    for (const ActualLaunch& launch : actual.launches) {
        const bool ordered = next < cars.size() && cars[next].id == launch.id;
        next += ordered ? 1 : 0;
        if (const double time_s = launch.time_s.value(); time_s >= first_s && time_s <= last_s) {
            scans.push_back({review.time_of(time_s), std::llround(launch.ahead_s) * one_second, ordered});
        }
    }
    return scans;
}

/// What a shift adds to its week beside its sequence.
struct ShiftCounts {
    std::size_t cars_end = 0; ///< as Shift::end, among the ordered cars
    std::int64_t unordered = 0;
    double lost = 0;
    double scans_at_work = 0;
    double working_s = 0; ///< that the log covers
};

/// Lays a dated log over the calendar.
class Periods {
public:
    Periods(Review& review, const SequenceScore& score, const Scenario& scenario, const ActualSequence& actual)
        : review_(review), plant_(review.plant), book_(*scenario.orders->book), launches_(scenario.plant, score.cars),
          scans_(scans_of(actual, score.cars, review)) {
        if (score.timed) {
            const Stops& stops = review.stops.emplace(find_stops(scans_, plant_));
            review.knows_losses = plant_.cycle && stops.pauses == 0;
            planned_ = plant_.has_shifts ? planned_shifts(plant_, scans_.back().at) : planned_;
        } else {
            review.plant.day_starts = 0; // a bare date is a production day already
        }
        shifts_ = shifts_of(scans_, planned_, plant_);
        count_scans();
        share_out_losses();
        count_schedule(score.cars);
    }

    WholeDays whole_days() const {
        const int first = shifts_.front().day;
        const int last = shifts_.back().day;
        return {first + (is_cut(first, first) ? 1 : 0), last - (is_cut(last, last) ? 1 : 0)};
    }

    /// Those that need the clock, over all of the log.
    void add_kpis(std::vector<double>& values) const {
        add_clock_kpis(values, counts_);
        values[kpi_index("build_to_schedule")] = built_to_schedule(shifts_.front().day, shifts_.back().day);
    }

    std::vector<Period> shifts() const {
        std::vector<Period> all =
            planned_.empty() ? std::vector<Period>() : grouped([](const Shift&, const Shift&) { return false; });
        for (Period& shift : all) {
            shift.partial = shift.span.planned && is_cut(shift.span, shift.span);
            judge(shift, false);
        }
        return all;
    }

    std::vector<Period> weeks() const {
        std::vector<Period> all =
            grouped([](const Shift& one, const Shift& next) { return monday_of(one.day) == monday_of(next.day); });
        for (Period& week : all) {
            const int monday = week.span.day = monday_of(week.span.day);
            week.partial = is_cut(monday, monday + 6);
            week.kpis[kpi_index("build_to_schedule")] = built_to_schedule(monday, monday + 6);
            judge(week, !week.partial);
        }
        return all;
    }

private:
    Time worked(Time from, Time until) const {
        return std::max<Time>(0, plant_.calendar.worked_by(until) - plant_.calendar.worked_by(from));
    }

    void count_scans() {
        const Time cycle = review_.stops ? review_.stops->cycle : 0;
        std::size_t scan = 0;
        std::size_t cars = 0;
        for (const Shift& shift : shifts_) {
            ShiftCounts& counts = counts_.emplace_back();
            for (; scan < shift.end; ++scan) {
                const Time time = scans_[scan].at;
                const bool at_work = planned_.empty() || worked(time - cycle, time + cycle + 1) > 0;
                cars += scans_[scan].ordered ? 1 : 0;
                counts.unordered += scans_[scan].ordered ? 0 : 1;
                counts.scans_at_work += at_work ? 1 : 0;
                review_.scans_outside += at_work ? 0 : 1;
            }
            counts.cars_end = cars;
            const Time from = std::max(shift.from, scans_.front().at);
            counts.working_s = to_seconds(worked(from, std::min(shift.until, scans_.back().at + cycle)));
        }
    }

    /// A stop over several shifts is shared by their working time, in whole launches that add up.
    void share_out_losses() {
        for (const Stop& stop : review_.knows_losses ? std::span(review_.stops->all) : std::span<Stop>()) {
            const auto whole = static_cast<double>(worked(stop.from, stop.until));
            double given = 0;
            auto shift = std::ranges::upper_bound(shifts_.begin() + 1, shifts_.end(), stop.from, {}, &Shift::from) - 1;
            for (; given < review_.lost_in(stop); ++shift) {
                const Time end = shift + 1 == shifts_.end() ? never : (shift + 1)->from;
                const double part = end >= stop.until ? 1 : static_cast<double>(worked(stop.from, end)) / whole;
                const double so_far = std::round(part * review_.lost_in(stop));
                counts_[shift - shifts_.begin()].lost += so_far - std::exchange(given, so_far);
            }
        }
    }

    void count_schedule(std::span<const LaunchedCar> cars) {
        std::size_t car = 0;
        for (std::size_t shift = 0; shift < shifts_.size(); ++shift) {
            for (const int day = shifts_[shift].day; car < counts_[shift].cars_end; ++car) {
                if (book_.days[cars[car].book_day].date == day) {
                    on_own_day_[day].add(cars[car].planned);
                }
            }
        }
    }

    double built_to_schedule(int first, int last) const {
        double planned = 0;
        double built = 0;
        for (const BookDay& day : book_.days) {
            if (day.date && *day.date >= std::max(first, shifts_.front().day) &&
                *day.date <= std::min(last, shifts_.back().day)) {
                planned += static_cast<double>(day.cars.size());
                built += on_own_day_.contains(*day.date) ? static_cast<double>(on_own_day_.at(*day.date).in_turn()) : 0;
            }
        }
        return planned > 0 ? built / planned : not_in_the_log;
    }

    /// Whether the log starts or ends well within these shifts of the calendar.
    bool is_cut(const Shift& first, const Shift& last) const {
        const Time slack = std::max(30 * one_minute, 2 * review_.stops.value().cycle);
        return worked(first.from, std::min(last.until, scans_.front().at)) > slack ||
               worked(std::max(first.from, scans_.back().at), last.until) > slack;
    }

    /// The same for the days from `first` to `last`.
    bool is_cut(int first, int last) const {
        if (planned_.empty()) {
            return looks_cut(first, last);
        }
        const auto from = std::ranges::lower_bound(planned_, first, {}, &Shift::day);
        const auto until = std::ranges::upper_bound(planned_, last, {}, &Shift::day);
        return from != until && is_cut(*from, *(until - 1));
    }

    /// Clearly fewer scans than is usual: on that day of other weeks, as a night shift leaves Monday and Saturday
    /// short, or else on any day.
    bool is_short(std::size_t shift) const {
        constexpr double nearly_all = 0.9;
        std::vector<double> any_day;
        std::vector<double> like_day;
        for (std::size_t at = 0; at < shifts_.size(); ++at) {
            any_day.push_back(counts_[at].scans_at_work);
            if (at != shift && (shifts_[at].day - shifts_[shift].day) % 7 == 0) {
                like_day.push_back(any_day.back());
            }
        }
        const auto is_below = [&](std::vector<double>& sizes) {
            std::ranges::sort(sizes);
            return sizes.empty() || counts_[shift].scans_at_work < nearly_all * sizes[sizes.size() / 2];
        };
        return is_below(any_day) && is_below(like_day);
    }

    /// With no shifts to go by: a short day at an end of the log, or a week there that lacks a working day.
    bool looks_cut(int first, int last) const {
        std::array<bool, 7> works{};
        for (const Shift& shift : shifts_) {
            works.at(shift.day - monday_of(shift.day)) = true;
        }
        for (int day = first; day <= last; ++day) {
            const int weekday = day - monday_of(day);
            const bool is_working_day =
                (weekday < 5 || works.at(weekday)) && worked(plant_.start_of(day), plant_.start_of(day + 1)) > 0;
            if ((is_working_day && (day < shifts_.front().day || day > shifts_.back().day)) ||
                (day == shifts_.front().day && is_short(0)) ||
                (day == shifts_.back().day && is_short(shifts_.size() - 1))) {
                return true;
            }
        }
        return false;
    }

    void add_clock_kpis(std::vector<double>& values, std::span<const ShiftCounts> shifts) const {
        Tally tally;
        for (const ShiftCounts& counts : shifts) {
            tally.sum[Tally::lost_launches] += counts.lost;
            tally.sum[Tally::completed] += counts.scans_at_work;
            tally.sum[Tally::working_seconds] += counts.working_s;
        }
        const auto set = [&](const char* kpi, bool known) {
            values[kpi_index(kpi)] = known ? kpis()[kpi_index(kpi)].value(tally) : not_in_the_log;
        };
        set("lost_launches", review_.knows_losses);
        set("throughput_per_hour", !planned_.empty() && tally[Tally::working_seconds] > 0);
        if (!plant_.cycle) {
            set("overload_s", false);
        }
    }

    /// A period for each run of shifts that belong `together`.
    std::vector<Period> grouped(const auto& together) const {
        std::vector<std::size_t> firsts = {0};
        std::vector<std::size_t> ends;
        for (std::size_t at = 1; at <= shifts_.size(); ++at) {
            if (at == shifts_.size() || !together(shifts_[at - 1], shifts_[at])) {
                firsts.push_back(at);
                ends.push_back(counts_[at - 1].cars_end);
            }
        }
        std::vector<Period> all;
        for (const Tally& tally : launches_.tallies(ends)) {
            const std::size_t first = firsts[all.size()];
            const std::size_t size = firsts[all.size() + 1] - first;
            Period period{.span = shifts_[first], .kpis = sequence_kpis(tally), .violations = tally.violations};
            period.span.until = shifts_[first + size - 1].until;
            period.span.end = ends[all.size()];
            for (const ShiftCounts& counts : std::span(counts_).subspan(first, size)) {
                period.unordered += counts.unordered;
            }
            add_clock_kpis(period.kpis, std::span(counts_).subspan(first, size));
            all.push_back(std::move(period));
        }
        return all;
    }

    void judge(Period& period, bool is_whole_week) const {
        for (const KpiLimit& target : review_.targets) {
            const Kpi& kpi = kpis()[target.kpi];
            const double figure = period.kpis[target.kpi];
            if (is_whole_week || (kpi.total ? target.upper && target.misses(figure) : !lacks_cars(period, kpi))) {
                if (!std::isnan(figure)) {
                    (target.holds(figure) ? period.met : period.missed).push_back(target);
                }
            }
        }
    }

    /// All the cars of a day that the log cuts count in Build to Schedule, though some were not yet due.
    bool lacks_cars(const Period& week, const Kpi& kpi) const {
        const auto cuts = [&](int day) { return monday_of(day) == week.span.day && is_cut(day, day); };
        return kpi.name == "build_to_schedule" && (cuts(shifts_.front().day) || cuts(shifts_.back().day));
    }

    Review& review_;
    const RealPlant& plant_;
    const OrderBook& book_;
    RealLaunches launches_;
    std::vector<Scan> scans_;
    std::vector<Shift> planned_; ///< empty unless the plant has shifts and the log has times of day
    std::vector<Shift> shifts_;
    std::vector<ShiftCounts> counts_; ///< by shift
    std::map<int, TurnCounter> on_own_day_;
};

} // namespace

double Period::operator[](std::string_view kpi) const {
    return kpis[kpi_index(kpi)];
}

double Review::lost_in(const Stop& stop) const {
    return knows_losses ? std::round(static_cast<double>(stop.idle) / static_cast<double>(plant.cycle.value()))
                        : not_in_the_log;
}

Time Review::time_of(double time_s) const {
    return log_zero + std::llround(time_s * one_second);
}

std::size_t Review::week_at(Time time) const {
    const auto next = std::ranges::upper_bound(weeks.begin() + 1, weeks.end(), time, {},
                                               [](const Period& week) { return week.span.from; });
    return next - weeks.begin() - 1;
}

void review_score(SequenceScore& score, const Scenario& scenario, const ActualSequence& actual, RealPlant plant,
                  std::vector<KpiLimit> targets) {
    Review review{std::move(plant), std::move(targets)};
    if (const std::size_t overload = kpi_index("overload_s"); !review.plant.cycle) {
        score.kpis[overload] = not_in_the_log;
        std::ranges::fill(score.tally.overload, not_in_the_log);
        std::ranges::for_each(score.days, [&](ScoredDay& day) { day.kpis[overload] = not_in_the_log; });
    }
    WholeDays whole_days;
    if (score.dated) {
        review.log_zero = (actual.start.value() - review.plant.day_zero) * one_day;
        const Periods periods(review, score, scenario, actual);
        const std::vector<Period>& weeks = review.weeks = periods.weeks();
        const bool has_just_begun = weeks.back().partial && weeks.size() > 1 && !weeks[weeks.size() - 2].partial;
        review.last_week = weeks.size() - (has_just_begun ? 2 : 1);
        review.shifts = periods.shifts();
        periods.add_kpis(score.kpis);
        whole_days = periods.whole_days();
    }
    review.missing = missing_cars(*scenario.orders->book, score.cars, whole_days);
    std::vector<std::size_t> week_ends;
    std::ranges::transform(review.weeks, std::back_inserter(week_ends),
                           [](const Period& week) { return week.span.end; });
    review.suppliers = score_suppliers(scenario, score.cars, week_ends);
    for (SupplierScore& supplier : score.dated ? std::span(review.suppliers) : std::span<SupplierScore>()) {
        add_trucks(supplier, review.plant, Moment{review.weeks.front().span.day}.clock_s(),
                   Moment{review.weeks.back().span.day + 7}.clock_s(),
                   review.clock_s(score.cars.back().time_s.value()));
    }
    score.review = std::make_shared<const Review>(std::move(review));
}

} // namespace takt
