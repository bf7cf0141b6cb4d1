using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Simulation;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Hil;
using Gnc.Flight.Hil.Flight;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Benchmarks;

/// <summary>Flies the start of a scenario's mission, armed and with no faults, and lets a study send each tick itself.</summary>
internal sealed class Sortie(
    MissionClient program, TickSensors sensors, ProgramThruster thruster, double period, int ticks, Action<Tick> send)
    : ProgramPilot(program, sensors, thruster, period, ticks)
{
    public static void Fly(Bench bench, FlightClient link, MissionClient program, int ticks, Action<Tick> send)
    {
        program.Blank();
        new Operators(link, program, bench.Mission, bench.Vehicle, new FaultSchedule([], bench.Tick, 1), _ => { }).Load(
            bench.Scenario.Protection);
        program.Command(MissionOperation.Arm);
        World world = bench.Mission.Begin();
        var sensors = new TickSensors(bench.Scenario.Navigation, bench.Tick, new Noise(1));
        ProgramThruster thruster = bench.Mission.Thruster(world, bench.Vehicle, bench.Scenario.Thruster, new Noise(2));
        ClosedLoop.Fly(world, new Sortie(program, sensors, thruster, bench.Tick, Math.Min(ticks, bench.Ticks), send));
    }

    protected override void Send(Tick tick) => send(tick);
}
