include(CMakePackageConfigHelpers)

install(TARGETS larmor larmor-cli)
install(TARGETS larmor-core EXPORT Larmor)
install(TARGETS larmor-torch LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/larmor)
install(TARGETS larmor-arrays RUNTIME DESTINATION ${CMAKE_INSTALL_LIBDIR}/larmor)
install(FILES ../core/larmor/larmor.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/larmor)
install(EXPORT Larmor FILE LarmorConfig.cmake NAMESPACE Larmor:: DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Larmor)
write_basic_package_version_file(LarmorConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/LarmorConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Larmor)

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES org.larmor.Larmor.desktop DESTINATION ${share}/applications)
install(FILES org.larmor.Larmor.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES org.larmor.Larmor.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ../resources/icons/larmor.png DESTINATION ${share}/icons/hicolor/128x128/apps RENAME org.larmor.Larmor.png)
install(FILES larmor-mime.xml DESTINATION ${share}/mime/packages RENAME larmor.xml)
install(DIRECTORY ../app/python ../resources/records DESTINATION ${share}/larmor PATTERN __pycache__ EXCLUDE)
install(DIRECTORY ../docs DESTINATION ${share}/doc/larmor)
install(FILES ../README.md ../LICENSE DESTINATION ${share}/doc/larmor)
install(FILES ../LICENSE DESTINATION ${share}/doc/larmor RENAME copyright)

add_custom_command(OUTPUT larmor-cli.1 DEPENDS larmor-cli cli_manual.cmake VERBATIM
                   COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:larmor-cli> -DOUT=larmor-cli.1
                           -P ${CMAKE_CURRENT_SOURCE_DIR}/cli_manual.cmake)
add_custom_target(manual-pages ALL DEPENDS larmor-cli.1)
install(FILES larmor.1 ${CMAKE_CURRENT_BINARY_DIR}/larmor-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME larmor)
set(CPACK_PACKAGE_CONTACT "The Larmor maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Trains small neural networks that pick each next Ramsey measurement of a qubit
sensor, compares them with the usual heuristics, and exports them to the lab.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# These are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libopenblas0-pthread")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, fonts-wqy-microhei, python3")
include(CPack)
