#pragma once

#include <boost/json/object.hpp>

#include <string>

namespace takt {

/// The whole page around `data`, which is a `Results` of page/types.d.ts. The name, the answer and the warnings are
/// also written as plain HTML, so that a mail program that runs no scripts still shows them.
std::string report_page(const boost::json::object& data);

} // namespace takt
