# Everything in the subfolders is compiled in, and found at ":/<subfolder>/<file>".
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
list(REMOVE_ITEM files CMakeLists.txt)
list(TRANSFORM files REPLACE "(.+)" "<file alias=\"\\1\">${CMAKE_CURRENT_SOURCE_DIR}/\\1</file>")

# The manual, at ":/docs/<file>".
file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../docs/*.md ../docs/*.png)
list(TRANSFORM pages REPLACE "(.+)" "<file alias=\"\\1\">${PROJECT_SOURCE_DIR}/\\1</file>")
list(APPEND files ${pages})

list(JOIN files "\n" entries)
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource>\n@entries@\n</qresource></RCC>\n" @ONLY)

qt_add_resources(compiled ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)
add_library(talea_resources OBJECT ${compiled})
target_link_libraries(talea_resources PRIVATE Qt6::Core)
