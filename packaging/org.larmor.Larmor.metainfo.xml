<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.larmor.Larmor</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Larmor</name>
  <summary>Workbench for adaptive Bayesian quantum sensing</summary>
  <description>
    <p>
      Describe a sensor by a formula, train a small neural network that picks each next measurement, and compare
      it with the usual heuristics. Step through single runs, analyse recorded ones, and export the policy to
      the laboratory as a C header, ONNX or TorchScript.
    </p>
  </description>
  <launchable type="desktop-id">org.larmor.Larmor.desktop</launchable>
  <provides>
    <binary>larmor</binary>
    <binary>larmor-cli</binary>
    <mediatype>application/x-larmor-workspace</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
