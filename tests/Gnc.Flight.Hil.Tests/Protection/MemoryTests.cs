using System.Runtime.InteropServices;
using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;
using static Gnc.Flight.Hil.Tests.Innards;

namespace Gnc.Flight.Hil.Tests;

[Trait("Area", "Protection")]
public class MemoryTests
{
    [Theory]
    [InlineData("formation")]
    [InlineData("lunar")]
    [InlineData("prediction")]
    public void No_byte_that_an_inhibit_changed_arms_the_program_again(string mission)
    {
        using var rig = Rig.Of(mission);
        rig.Fly(4);
        byte[] armed = Bytes(rig).ToArray();
        rig.Program.Command(MissionOperation.Inhibit);
        int[] flags = [.. Enumerable.Range(0, armed.Length).Where(at => armed[at] == 1 && Bytes(rig)[at] == 0)];
        foreach (int at in flags)
        {
            Bytes(rig)[at] = 1;
            Assert.False(rig.Fly(1).Armed);
        }

        Assert.Equal((Alarm.MemoryUpset, false), (rig.Alarms, rig.Reset().Armed));
        Assert.Equal(Alarm.MemoryUpset, rig.Alarms);
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal(Alarm.None, rig.Alarms);
    }

    [Theory]
    [InlineData("formation", Layout.Estimate, Layout.KeepingLength)]
    [InlineData("lunar", 0, Stationkeeping.Layout.Stages)]
    [InlineData("prediction", 0, Propagation.FitLayout.Length)]
    [InlineData("navigation", 0, Navigation.Layout.KeptEnd)]
    public void A_bit_of_any_kept_number_is_put_right(string mission, int from, int to)
    {
        using var rig = Rig.Of(mission);
        rig.Fly(12);
        double[] w = rig.Computer.Workspace, sound = w[from..to];
        var random = new Random(1);
        for (int at = to - 1; at >= from; at -= 7)
        {
            MemoryMarshal.Cast<double, long>(w.AsSpan())[at] ^= 1L << random.Next(64);
            rig.Program.Report();
            Assert.Equal(sound, w[from..to]);
        }
    }

    [Fact]
    public void A_bit_that_flips_in_the_middle_of_planning_changes_no_burn()
    {
        using Rig sound = Rig.Formation(), upset = Rig.Formation();
        bool flipped = false;
        while (!flipped)
        {
            upset.Program.Tick(upset.NextTick() with { Steps = 1 }, () =>
            {
                upset.Computer.Workspace[Layout.Want] *= flipped ? 1 : 2;
                flipped = true;
            });
        }

        Assert.Equal((sound.NextBurn(), Alarm.MemoryUpset), (upset.NextBurn(), upset.Alarms));
    }

    [Fact]
    public void An_inhibit_that_storage_would_not_take_outlives_an_upset()
    {
        using var rig = Rig.Formation();
        rig.NextBurn();
        rig.Computer.Storage.FailsWrites = true;
        rig.Program.Command(MissionOperation.Inhibit);
        rig.Computer.Workspace[Layout.Estimate]++;
        rig.Program.Report();
        Assert.Equal((false, false, Hold.StorageFailed), (rig.Now.Armed, rig.Now.BurnStands, rig.Now.Hold));
    }

    [Fact]
    public void A_table_that_changes_in_storage_raises_an_alarm_until_another_is_uploaded()
    {
        using var rig = Rig.Lunar();
        byte[] table = rig.Bench.Mission.Uploads[0].Bytes;
        int round = table.Length / Frame.MaxPayload + 3;
        rig.Fly(round);
        Assert.Equal(Alarm.None, rig.Alarms);
        rig.Computer.StoredBytes[Uploads.TablesAt + table.Length - 8] ^= 1;
        rig.Fly(round);
        Assert.Equal(Alarm.TableDamaged, rig.Alarms);
        rig.Link.Upload(UploadKind.Table, table);
        rig.Fly(round);
        Assert.Equal(Alarm.None, rig.Alarms);
    }

    [Fact]
    public void The_terrain_is_scrubbed_in_turn_with_the_table()
    {
        (TableScrubber scrubber, Call call) = (default, new() { Storage = new MemoryStorage() });
        call.Reply.Open(new byte[Frame.MaxPayload], 0, Frame.MaxPayload, writing: true);

        // The CRC-32 of four zero bytes.
        call.Uploads.Table.Set(0, 4, 0x2144DF1C);
        call.Uploads.Terrain.Set(4, 4, 0x2144DF1D);
        Assert.Equal([false, true, false], [.. Enumerable.Range(0, 3).Select(_ => scrubber.FindsDamage(ref call))]);
    }

    [Fact]
    public void Each_upset_of_the_programs_own_counts_and_flags_is_logged_and_leaves_the_other_alarms()
    {
        using var rig = Rig.Lunar();
        rig.Computer.StoredBytes[Uploads.TablesAt + 200] ^= 1;
        rig.FlyUntil(_ => rig.Alarms == Alarm.TableDamaged);
        Action[] upsets =
        [
            () => Checkpoint(ref Program(rig)).Generation ^= 1,
            () => Slices(ref Program(rig)) ^= 1 << 20,
            () => Unsaved(ref Program(rig)) = true,
            () => FailedSelfTest(ref Program(rig)) = true,
        ];
        foreach (Action upset in upsets)
        {
            upset();
            Assert.Equal(Alarm.TableDamaged | Alarm.MemoryUpset, rig.Alarms);
        }

        Assert.Equal(upsets.Length, rig.Logged(EventKind.AlarmRaised).Count(told => told.Cause == (int)Alarm.MemoryUpset));
        Assert.True(rig.Fly(1).Armed);
    }

    [Fact]
    public void An_upset_that_hides_the_mission_lets_no_other_service_into_its_workspace()
    {
        using var rig = Rig.Formation();
        Program(rig).Job.Kind = MissionKind.None;
        Assert.Equal(Status.MissionRunning, rig.Link.TryCall(Service.Formation, (int)FormationOperation.Stop));
        Assert.Equal(MissionKind.Formation, Program(rig).Job.Kind);
        rig.Computer.Reset();
        Assert.Equal(Status.MissionRunning, rig.Link.TryCall(Service.Formation, (int)FormationOperation.Stop));
    }

    [Fact]
    public void A_number_that_has_become_no_number_is_restored_even_under_a_sound_seal()
    {
        using var rig = Rig.Formation();
        rig.Fly(3);
        HalfBurn(ref Program(rig)) = double.NaN;
        Reseal(rig);
        Assert.Equal(Alarm.MemoryUpset, rig.Alarms);

        rig.Program.Command(MissionOperation.Arm);
        rig.Computer.Workspace[Layout.Windows] = double.NaN;
        Reseal(rig);
        Assert.Equal((3, Alarm.MemoryUpset), (rig.Fly(1).LastTick, rig.Alarms));
        Assert.Equal((5, Hold.None), (rig.Fly(1).LastTick, rig.Fly(3).Hold));
    }

    [Fact]
    public void A_tick_that_would_never_end_is_dropped()
    {
        using var rig = Rig.Formation();
        int number = rig.FlyUntilPlanning();
        Slices(ref Program(rig)) = 200_000;
        Reseal(rig);
        Reply<Telemetry> reply = rig.Link.Mission.Tick(number, new() { Steps = 1 });
        Assert.Equal((Status.Ok, number - 1, Alarm.MemoryUpset), (reply.Status, reply.Value.LastTick, rig.Alarms));
    }

    [Fact]
    public void An_upset_with_no_checkpoint_left_ends_the_mission_and_forgets_its_tables()
    {
        using var rig = Rig.Lunar();
        rig.Fly(4);
        rig.Computer.StoredBytes[100] ^= 1;
        rig.Computer.StoredBytes[100 + Onboard.Checkpoint.BankLength] ^= 1;
        rig.Computer.Workspace[0]++;
        rig.Program.Report();
        Assert.Equal((MissionKind.None, false, 0, 0), (rig.Now.Mission, rig.Now.Armed, rig.Now.LastTick, rig.Now.LastCommand));
        Assert.Equal(Alarm.CheckpointsLost | Alarm.MemoryUpset, rig.Alarms);
        Assert.Equal(Status.UploadIncomplete, Rig.Refusal(rig.Load));
    }

    [Fact]
    public void A_failed_self_test_announces_no_burn_and_cannot_be_armed_until_a_reset()
    {
        using var rig = Rig.Formation();
        rig.Fly(4);
        FailedSelfTest(ref Program(rig)) = true;
        Reseal(rig);
        Assert.Equal((0, false), (rig.FlyUntil(now => !now.Armed).Burn.Id, rig.Now.BurnStands));
        Assert.Equal(Status.SelfTestFailed, Rig.Refusal(() => rig.Program.Command(MissionOperation.Arm)));
        rig.Reset();
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal(1, rig.NextBurn().Id);
    }

    [Fact]
    public void A_table_that_is_uploaded_in_the_middle_of_a_tick_and_of_its_scrubbing_is_kept_and_sound()
    {
        using var rig = Rig.Lunar();
        byte[] table = rig.Bench.Mission.Uploads[0].Bytes;
        int number = rig.FlyUntilPlanning();
        rig.Link.Upload(UploadKind.Table, table);
        rig.Computer.StoredBytes.AsSpan(Uploads.TablesAt, table.Length).Clear();
        rig.AfterEitherFallback(() =>
        {
            Assert.Equal(number - 1, rig.Now.LastTick);
            Assert.Equal((Status.Ok, Alarm.None), (rig.Fly(table.Length / Frame.MaxPayload + 3).Refusal, rig.Alarms & Alarm.TableDamaged));
        });
    }
}
