using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Gnc.Flight.Nano.Guidance")]
[assembly: InternalsVisibleTo("Gnc.Flight.Nano.Onboard")]
