<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-larmor-workspace">
    <comment>Larmor workspace</comment>
    <comment xml:lang="de">Larmor-Arbeitsbereich</comment>
    <comment xml:lang="zh_CN">Larmor 工作区</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.larmor.Larmor"/>
    <glob pattern="*.larmor"/>
    <magic priority="60">
      <match type="string" offset="0" value='{"format":"larmor-workspace"'/>
    </magic>
  </mime-type>
</mime-info>
