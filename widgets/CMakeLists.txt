file(GLOB sources CONFIGURE_DEPENDS */*.cpp */*.h)
add_library(larmor-widgets STATIC ${sources})
set_target_properties(larmor-widgets PROPERTIES AUTOMOC ON)
target_include_directories(larmor-widgets PUBLIC .)
target_link_libraries(larmor-widgets PUBLIC larmor-core Qt6::Widgets
                                     PRIVATE Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md
                                   ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(larmor-widgets manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
target_compile_options(larmor-widgets PRIVATE -O1)
if(NOT CMAKE_UNITY_BUILD)
  target_precompile_headers(larmor-widgets PRIVATE <QtWidgets>)
endif()
