package escrow_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/solc"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

var breakEscrow = flag.Bool("mutants", false, "break the escrow on purpose in many ways, and require the tests to catch each")

// mutant is a fault: one text in a file of contracts/escrow, and what takes its place.
type mutant struct{ name, file, text, broken string }

var mutants = []mutant{
	{"notice is a period short", "Deals.sol", "block.timestamp)) + 1 + d.terms.notice", "block.timestamp)) + d.terms.notice"},
	{"a deal runs a period over", "Books.sol", "_periodAt(d, time) >= b.end", "_periodAt(d, time) > b.end"},
	{"a round outlasts its period", "Periods.sol", "_startOf(d, period + 1) - 1", "_startOf(d, period + 1)"},
	{"the reserve is a period short", "Books.sol", "(uint256(t.notice) + 1) *", "uint256(t.notice) *"},
	{"notice releases the deposit", "Funds.sol", "(over ? d.funded", "(over || uint8(b.notice) != 0 ? d.funded"},
	{"a failure strands the stake", "Funds.sol", "(over ? d.stake", "(over && b.unpaidInARow == 0 ? d.stake"},
	{"a wrong proof is paid", "Periods.sol", "if (right) _pay(c.vault, d);", "_pay(c.vault, d);"},
	{"a period is paid twice", "Periods.sol", "if (b.settled >= d.turn.next) revert RoundEnded();", ""},
	{"a bounty is paid twice", "Funds.sol", "delete d.bounties[msg.sender];", ""},
	{"the first failure is charged", "Books.sol", "? unproved - 1 : unproved", "? unproved : unproved"},
	{"an owner earns a penalty by emptying", "Books.sol", "late.periods - (b.excused ? 1 : 0)", "late.periods"},
	{"no reentrancy guard", "Funds.sol", "address to) external nonReentrant", "address to) external"},
	{"a fee is accepted", "Funds.sol", "< before + amount", "< before"},
	{"a second draw", "Periods.sol", "if (period < d.turn.next)", "if (period < b.settled)"},
	{"the seed is not checked", "Periods.sol", "if (a.seed != seed)", "if (seed == 0)"},
	{"the header is not checked", "Seeds.sol", "if (keccak256(header) != hash) revert StaleSeed();", ""},
}

// apply returns the file's name and its broken text.
func (m mutant) apply(t *testing.T) map[string]string {
	file := "contracts/escrow/" + m.file
	source := string(must(os.ReadFile(filepath.Join(testtool.Root(t), file))))
	equal(t, "how often "+file+" has "+m.text, strings.Count(source, m.text), 1)
	return map[string]string{file: strings.Replace(source, m.text, m.broken, 1)}
}

var failedTest = regexp.MustCompile(`(?m)^--- FAIL: (\w+)`)

// Without its flag this only makes sure that each mutant still applies.
func TestMutantsAreCaught(t *testing.T) {
	if *breakEscrow {
		// A test that fails anyway would seem to catch them all.
		equal(t, "the tests that fail with no fault", failingTests(t), "")
	}
	for _, m := range mutants {
		t.Run(m.name, func(t *testing.T) {
			changed := m.apply(t)
			if !*breakEscrow {
				return
			}
			t.Parallel()
			contracts, err := solc.Compile(testtool.Root(t), []string{"contracts/escrow/Escrow.sol"}, changed)
			testtool.Must(t, err)
			file := filepath.Join(t.TempDir(), "escrow.hex")
			testtool.Must(t, os.WriteFile(file, []byte(contracts["contracts/escrow/Escrow.sol:Escrow"].EVM.Bytecode.Object), 0o600))
			if by := failingTests(t, "-escrow-code", file); by != "" {
				t.Log("caught by", by)
			} else {
				t.Error("no test catches this")
			}
		})
	}
}

// failingTests runs this package's other tests in a process of their own.
func failingTests(t *testing.T, args ...string) string {
	output, err := exec.CommandContext(t.Context(), must(os.Executable()), append(args, "-test.skip", "Mutants")...).CombinedOutput()
	var names []string
	for _, match := range failedTest.FindAllSubmatch(output, -1) {
		names = append(names, string(match[1]))
	}
	if err != nil && len(names) == 0 {
		t.Fatalf("the tests did not run: %v: %s", err, output)
	}
	return strings.Join(names, ", ")
}
