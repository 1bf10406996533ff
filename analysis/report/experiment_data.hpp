#pragma once

#include <boost/json/object.hpp>

namespace takt {

/// What the page takes from the summary.json of `run` or `tune`, made compact so that hundreds of cases stay small.
/// Throws when the summary lacks something.
boost::json::object experiment_data(const boost::json::object& summary);

} // namespace takt
