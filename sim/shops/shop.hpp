#pragma once

#include "sim/shops/line.hpp"
#include "sim/shops/repair_bay.hpp"

#include <memory>

namespace takt {

/// Sections in series with direct hand-overs between them, and in paint the purges and the repair loop.
class Shop {
public:
    /// In the `stops` of a log it stands as if it were closed, and that time counts as down.
    Shop(ShopId id, const ShopSpec& spec, const Calendar::Stretches& stops, EventQueue& events, const Random& stream,
         const Observers& observers);

    const WorkClock& clock() const { return place_.clock; }
    const std::vector<std::unique_ptr<Line>>& sections() const { return sections_; }
    const Line& first() const { return *first_; }
    const Line& last() const { return *last_; }
    const RepairBay* repair_bay() const { return bay_.get(); }

    /// Whether it can take a new body now.
    bool ready() const { return first_->ready() && clock().open(); }

    /// The body that it can hand on now, or null. A repaired body goes before the line's.
    Body* offer() const {
        Body* body = bay_ ? offer_with_rework() : last_->finished();
        return body != nullptr && clock().open_or_closing() ? body : nullptr;
    }

    void take(Body& body) {
        body.entered[place_.shop] = clock().now();
        load(body);
    }

    void take_empty_carrier() { first_->load_empty_carrier(); }

    /// Lets go of a body that it has offered.
    void hand_on(Body& body) {
        body.left[place_.shop] = clock().now();
        if (delays_others_) [[unlikely]] {
            note_delay(body);
        }
        if (&body == last_->finished()) {
            last_->unload();
        } else {
            bay_->take_repaired();
        }
    }

    /// Makes every move that is possible inside the shop: from section to section, and to and from repair.
    void move_within() {
        if (has_parts_) {
            move_between_parts();
        }
    }

    /// Once no body can move any more: sends an empty carrier into each section that found no car.
    void end_instant() {
        if (has_room_for_gaps_ && clock().open()) {
            for (const auto& section : sections_) {
                if (section->has_cars() && section->ready()) {
                    section->load_empty_carrier();
                }
            }
        }
        if (has_parts_) {
            times_as_one_.enter(state_as_one(), clock().worked());
        }
    }

    /// Whether end_instant() has nothing to do, ever.
    bool is_one_station() const { return !has_room_for_gaps_ && !has_parts_; }

    /// As the other shops see it: to wait for a section or a repair place of its own is to be running.
    StateTimes times_as_one() const { return has_parts_ ? times_as_one_.up_to(clock().worked()) : first_->times(); }

    /// Whether any work or repair is under way, or only paused by the calendar.
    bool busy() const;

    /// The working time so far that logged stops have taken. clock() leaves it out.
    Time stopped() const { return has_stops_ ? spec_.calendar.worked_by(clock().now()) - clock().worked() : 0; }
    /// That, and the time that its sections have been under repair.
    Time down() const;
    const Calendar& calendar() const { return calendar_; }
    /// Of the last body that entered paint.
    int colour() const { return colour_; }
    std::int64_t painted() const { return painted_; }
    std::int64_t colour_changes() const { return colour_changes_; }
    std::int64_t rejections() const { return rejections_; }

    /// For a shop that starts with bodies in it, as for a Line; and for one that starts in repair.
    void resume(std::span<Body* const> stations, Time left);
    void resume_repair(Body& body) { bay_->admit(body); }

    /// Adds all of its own that events can wake.
    void list_actors(std::vector<Actor*>& actors);
    void copy_state(const Shop& other, Bodies& bodies);
    /// Makes a copy forget its future. Its `events` were scheduled by the `earlier` calendar, which had other stops.
    void redraw(const Random& stream, EventQueue& events, const Calendar& earlier);

private:
    LineState state_as_one() const;
    void note_delay(Body& body);

    void load(Body& body) { first_->load(body, place_.shop == paint_shop ? change_colour(body.built_as->colour) : 0); }

    /// The purge that a body of this colour causes.
    Time change_colour(int colour) {
        const bool changes = batch_ > 0 && colour != colour_;
        const bool purges = changes || (batch_ > 0 && batch_ == spec_.batch_limit);
        colour_ = colour;
        ++painted_;
        colour_changes_ += changes ? 1 : 0;
        batch_ = purges ? 1 : batch_ + 1;
        return purges ? spec_.purge.draw(purges_, ++purge_count_) : 0;
    }

    Body* offer_with_rework() const;
    void move_between_parts();
    bool send_to_repair();
    bool pass_between_sections();
    bool repaint();

    const ShopSpec& spec_;
    Calendar calendar_; ///< without the stops
    Workplace place_;
    std::vector<std::unique_ptr<Line>> sections_;
    Line* first_ = nullptr;
    Line* last_ = nullptr;
    std::unique_ptr<RepairBay> bay_;
    bool has_parts_;         ///< sections or a repair bay
    bool has_room_for_gaps_; ///< a single station never carries an empty carrier
    bool has_stops_;         ///< logged ones
    bool delays_others_;     ///< it can be down, and another shop comes after it
    Time down_at_last_car_ = 0;
    StateTimes times_as_one_; ///< kept only when it has parts
    Random purges_;
    std::uint64_t purge_count_ = 0;
    int colour_ = 0;
    std::int64_t batch_ = 0; ///< bodies of `colour_` since the last purge
    std::int64_t painted_ = 0;
    std::int64_t colour_changes_ = 0;
    std::int64_t rejections_ = 0;
};

} // namespace takt
