#pragma once

#include <boost/json/object.hpp>

#include <string>

namespace takt {

/// A page to send to one of the `actual.suppliers` of a summary. It is given nothing else but the `week` to report on,
/// which may be empty, so it can show nothing of the others. It has no scripts, as mail programs drop those.
std::string supplier_page(const boost::json::object& supplier, std::string_view week);

} // namespace takt
