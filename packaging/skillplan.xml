<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-skillplan">
    <comment>Skillplan project</comment>
    <sub-class-of type="application/json"/>
    <icon name="skillplan"/>
    <glob pattern="*.skillplan"/>
  </mime-type>
  <mime-type type="text/x-imopse-project">
    <comment>iMOPSE project</comment>
    <sub-class-of type="text/plain"/>
    <icon name="skillplan"/>
    <!-- Other programs use .def too, and a pattern of any weight would claim theirs. Only the content counts. -->
    <magic>
      <match type="string" value="General characteristics" offset="0:2048">
        <match type="string" value="Precedence relations" offset="0:2048"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
