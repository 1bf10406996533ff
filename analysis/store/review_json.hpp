#pragma once

#include "analysis/score/review.hpp"

#include <boost/json/object.hpp>

namespace takt {

/// What a review adds to the `actual` of summary.json: its weeks, shifts, stops, missing cars and suppliers.
boost::json::object review_json(const SequenceScore& score, const OrderBook& book);

} // namespace takt
