<?xml version="1.0" encoding="UTF-8"?>
<!-- Made for these tests. -->
<n:ndm xmlns:n="urn:ccsds:schema:ndmxml">
  <n:COMMENT>One message in a combined file</n:COMMENT>
  <n:oem id="CCSDS_OEM_VERS" version="3.0">
    <n:header>
      <n:CREATION_DATE>2026-059T08:00:00Z</n:CREATION_DATE>
      <n:ORIGINATOR>Gnc.Flight</n:ORIGINATOR>
    </n:header>
    <n:body>
      <n:segment>
        <n:metadata>
          <n:COMMENT/>
          <n:OBJECT_NAME>Tern &amp; Skúa</n:OBJECT_NAME>
          <n:OBJECT_ID><![CDATA[2026-001B]]></n:OBJECT_ID>
          <n:CENTER_NAME>Moon</n:CENTER_NAME>
          <n:REF_FRAME>ICRF</n:REF_FRAME>
          <n:TIME_SYSTEM>TT</n:TIME_SYSTEM>
          <n:START_TIME>2026-060T12:00:00</n:START_TIME>
          <n:STOP_TIME>2026-060T12:00:00</n:STOP_TIME>
        </n:metadata>
        <n:data>
          <n:stateVector>
            <n:EPOCH>2026-060T12:00:00</n:EPOCH>
            <n:X units="km">1787.4</n:X>
            <n:Y units="km">0.5</n:Y>
            <n:Z>-0.25</n:Z>
            <n:X_DOT units="km/s">0.0</n:X_DOT>
            <n:Y_DOT units="km/s">0.1</n:Y_DOT>
            <n:Z_DOT units="km/s">1.65</n:Z_DOT>
            <n:X_DDOT units="km/s**2">-0.0015</n:X_DDOT>
            <n:Y_DDOT>0.0</n:Y_DDOT>
            <n:Z_DDOT>0.0</n:Z_DDOT>
          </n:stateVector>
        </n:data>
      </n:segment>
    </n:body>
  </n:oem>
</n:ndm>
