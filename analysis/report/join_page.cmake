# Writes OUTPUT: page/report.html with its style sheet, its scripts and CHART_JS inside it.
#
# The scripts are ES modules, so that the linter and the type checker follow their imports. A single file has nothing
# to import from, so here they lose their import lines and become one module, with main.js last. Their top-level names
# must therefore be unique, and only main.js may use another file's names while it loads.
set(page ${CMAKE_CURRENT_LIST_DIR}/page)
file(GLOB modules ${page}/*.js)
list(REMOVE_ITEM modules ${page}/main.js)
set(scripts "")
foreach(module ${modules} ${page}/main.js)
    file(READ ${module} text)
    string(REGEX REPLACE "(^|\n)import {[^}]*} from \"[^\"]*\";" "" text "${text}")
    string(APPEND scripts "${text}")
endforeach()
file(READ ${page}/report.css style)
file(READ ${CHART_JS} chart_js)
configure_file(${page}/report.html ${OUTPUT} @ONLY)
file(TOUCH ${OUTPUT})
