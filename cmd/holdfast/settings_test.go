package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// wantFlags runs the probe and checks the values that its flags end up with.
func (p *probe) wantFlags(line string, want map[string]string) (stderr string) {
	p.t.Helper()
	p.body = func(a *app) error {
		for name, value := range want {
			if got := a.settings.cmd.Flag(name).Value.String(); got != value {
				return fmt.Errorf("--%s is %q, want %q", name, got, value)
			}
		}
		return nil
	}
	_, stderr = p.expect(line, exitOK, "")
	return stderr
}

func TestFlagsBeatVariablesBeatConfig(t *testing.T) {
	p := newProbe(t)
	p.wantFlags("probe", map[string]string{"rpc": "default"})
	p.write("config.toml", "rpc = 'top'\ncontract = '0x1'\nexclude = ['a', 'b']\ndata-dir = 'data'")
	p.wantFlags("probe", map[string]string{"rpc": "top", "exclude": "[a,b]", "data-dir": filepath.Join(p.home, "data")})
	p.wantFlags("group child name", map[string]string{"contract": "0x1"})
	p.write("config.toml", "rpc = 'top'\nexclude = ['a']\n[command.probe]\nrpc = 'own'")
	p.wantFlags("probe", map[string]string{"rpc": "own"})
	p.env["HOLDFAST_RPC"], p.env["HOLDFAST_DATA_DIR"] = "variable\r", "data"
	p.wantFlags("probe", map[string]string{"rpc": "variable", "data-dir": "data"})
	p.wantFlags("probe --rpc flag --exclude c", map[string]string{"rpc": "flag", "exclude": "[c]"})
	other := t.TempDir()
	p.wantFlags("probe --home "+other, map[string]string{"home": other, "exclude": "[]"})
}

func TestOnlySettingsAreRead(t *testing.T) {
	p := newProbe(t)
	p.env["HOLDFAST_VERSION"] = "3"
	p.write("config.toml", "version = 4\nrcp = 'x'\ncontract = '0x1'\n[command.probe]\ncontract = 'x'\n[command.gone]\nrpc = 'x'")
	stderr := p.wantFlags("probe", map[string]string{"version": "0"})
	for _, key := range []string{"version", "rcp", "command.probe.contract", "command.gone"} {
		if !strings.Contains(stderr, "key="+key+"\n") {
			t.Errorf("%s is not named in %q", key, stderr)
		}
	}
	if strings.Count(stderr, "\n") != 4 {
		t.Errorf("want four warnings: %s", stderr)
	}
}

func TestConfigAsPeopleSaveIt(t *testing.T) {
	p := newProbe(t)
	for _, content := range []string{
		"\ufeff  samples = 5 \r\n", "\u00a0SAMPLES = ' 5 '\u00a0", "\xff\xfes\x00a\x00m\x00p\x00l\x00e\x00s\x00=\x005\x00", "format = 1\nsamples = 5.0",
	} {
		p.write("config.toml", content)
		p.wantFlags("probe", map[string]string{"samples": "5"})
	}
	for content, cause := range map[string]string{
		"format = 2":                   "format 2",
		"\nrpc = http://x":             "line 2",
		"samples = 'many'":             "samples in " + filepath.Join(p.home, "config.toml"),
		"rpc = ['a', 'b']":             "expected one value",
		"[rpc]\nurl = 'a'":             "[command.NAME]",
		"data_dir = 'a'\ndata-dir = 1": "set twice",
	} {
		p.write("config.toml", content)
		p.expect("probe", exitUsage, cause)
	}
	p.write("config.toml", "")
	p.env["HOLDFAST_SAMPLES"] = "many"
	p.expect("probe", exitUsage, "HOLDFAST_SAMPLES")
}

func TestSavingSettingsKeepsTheRest(t *testing.T) {
	p := newProbe(t)
	settings := map[string]string{"rpc": "new", "contract": "0x1", "exclude": ""}
	p.body = func(a *app) error { return a.settings.save(settings) }
	for before, after := range map[string]string{
		"": "format = 1\ncontract = \"0x1\"\nrpc = \"new\"\n",
		"# mine\nRPC = 'old'\nexclude = 'x'\nsamples = 5 # few\n\n[command.probe]\nrpc = 'own'": "# mine\nrpc = \"new\"\nsamples = 5 # few\n" +
			"format = 1\ncontract = \"0x1\"\n\n[command.probe]\nrpc = 'own'",
		"samples = 5\nexclude = [\n'a',\n]": "contract = \"0x1\"\nformat = 1\nrpc = \"new\"\nsamples = 5\n",
	} {
		path := p.write("config.toml", before)
		p.expect("probe", exitOK, "")
		if got, err := os.ReadFile(path); err != nil || string(got) != after {
			t.Errorf("%q became %q (%v), want %q", before, got, err, after)
		}
	}
	settings = map[string]string{"version": "1"}
	p.expect("probe", exitFailure, "no command has such a setting")
}

func TestConcurrentSavesAllLast(t *testing.T) {
	p := newProbe(t)
	want := map[string]string{"rpc": "a", "samples": "7", "log-level": "warn", "data-dir": p.home}
	var savers sync.WaitGroup
	for name, value := range want {
		saver := *p
		saver.body = func(a *app) error { return a.settings.save(map[string]string{name: value}) }
		savers.Go(func() { saver.expect("probe", exitOK, "") })
	}
	savers.Wait()
	p.wantFlags("probe", want)
}
