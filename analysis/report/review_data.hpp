#pragma once

#include <boost/json/object.hpp>

namespace takt {

/// Cuts a summary's `actual` down to what the page shows, so that a year's page can still be mailed, and adds
/// which day and shifts the `summary` found the worst.
void trim_review(boost::json::object& actual, const boost::json::object& summary);

} // namespace takt
