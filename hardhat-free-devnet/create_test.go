package devnet

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/core/types"
)

func TestACrashBetweenTheSyncsOfTheFreezerLosesNothing(t *testing.T) {
	t.Parallel()
	before, after := t.TempDir(), t.TempDir()
	chain, client := start(t, Config{Dir: before})
	receipt, err := pay(t.Context(), client)
	check(t, err)
	for range finalDepth + 3 {
		check(t, chain.Mine(time.Now()))
	}
	check(t, chain.Close())

	// geth freezes the final chain blocks when it starts.
	check(t, os.CopyFS(after, os.DirFS(before)))
	chain, _ = start(t, Config{Dir: after})
	giveUp := time.Now().Add(3 * time.Minute) // It looks again every minute.
	for frozen := uint64(0); frozen <= receipt.BlockNumber.Uint64(); time.Sleep(time.Millisecond) {
		if time.Now().After(giveUp) {
			t.Fatalf("geth has frozen only %d chain blocks", frozen)
		}
		frozen, err = chain.eth.ChainDb().Ancients()
		check(t, err)
	}
	check(t, chain.Close())

	freezer := filepath.Join("geth", databaseName, "ancient", "chain")
	files, err := os.ReadDir(filepath.Join(after, freezer))
	check(t, err)
	for _, unsynced := range []string{"bodies", "hashes"} {
		crashed := t.TempDir()
		check(t, os.CopyFS(crashed, os.DirFS(before)))
		for _, file := range files {
			if !strings.HasPrefix(file.Name(), unsynced) {
				data, err := os.ReadFile(filepath.Join(after, freezer, file.Name()))
				check(t, err)
				check(t, os.WriteFile(filepath.Join(crashed, freezer, file.Name()), data, 0o600))
			}
		}
		_, client = start(t, Config{Dir: crashed})
		requireKept(t, client, []*types.Receipt{receipt}, 1)
	}
}

func TestAHalfMadeDatabaseIsMadeAgain(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	draft := filepath.Join(dir, "geth", draftName)
	check(t, os.MkdirAll(draft, 0o700))
	check(t, os.WriteFile(filepath.Join(draft, "marker.manifest.000001.MANIFEST-000001"), nil, 0o600))
	_, client := start(t, Config{Dir: dir})
	_, err := pay(t.Context(), client)
	check(t, err)
	if _, err := os.Stat(draft); !os.IsNotExist(err) {
		t.Errorf("the draft is still there: %v", err)
	}
}
