package faults

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
	"github.com/holdfast-audit/holdfast/storage"
)

// TestCunningProvider has lies that take several steps, or that may move the vault, so each has its own.
func TestCunningProvider(t *testing.T) {
	t.Parallel()
	place := plainSite(t, testchain.New(t))
	for name, test := range map[string]func(*testing.T, *filled){
		"drops an update that it signed":           dropsSignedUpdate,
		"anchors an edit and reports a failure":    anchorsBehindOwnersBack,
		"feeds a repair with wrong blocks":         poisonsRepair,
		"feeds a new replica with wrong blocks":    poisonsReplica,
		"acknowledges a repair that it never made": feignsRepair,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, place.newFilled(t))
		})
	}
}

func (f *filled) against(provider routes, args ...string) testtool.Result {
	return f.Run(append(args, "--provider", relay(f.t, f.site.provider, provider.handle))...)
}

// latestDataPack holds the chunks of the latest version.
func (f *filled) latestDataPack() storage.Leaf {
	added, _ := f.earlier.Diff(f.manifest())
	return added[slices.IndexFunc(added, holdsChunks)]
}

func (f *filled) mustReadBack() {
	f.t.Helper()
	target := f.t.TempDir()
	f.otherMachine().JSON("get", "--to", target)
	check(f.t, f.files.equals(filepath.Join(target, folderName)))
}

// No owner can see through this at once. The signature makes the provider answer for it.
func dropsSignedUpdate(_ *testing.T, f *filled) {
	f.against(routes{"PUT packs": answer(nil), "POST commands": f.countersign(func(*anchor.Command) {})}, "put", "new").Expect(0)
	f.Run("audit").Expect(exitLie, "failed")
	f.Run("cat", "new").Expect(exitLie)
}

// An owner who is told that an edit was not stored makes it again.
func anchorsBehindOwnersBack(t *testing.T, f *filled) {
	submitter := f.site.node.Client(t, testchain.Key())
	f.against(routes{"POST commands": func(w http.ResponseWriter, x *exchange) {
		command, byOwner := f.proposed(x)
		if _, err := submitter.Update(context.WithoutCancel(x.Context()), command, byOwner, x.forward().body); err != nil {
			t.Error(err)
		}
		refuse(api.CodeRefused)(w, x)
	}}, "edit", "data/a", "--at", "0", "--delete", "7").Expect(0)
	f.files["a"] = f.files["a"][7:]
	f.mustReadBack()
}

// unverifiable proves honestly what it holds, and sends something else with no hashes to check it by.
var unverifiable = routes{"GET hashes": refuse(api.CodeNotFound), "GET packs": garble}

func poisonsRepair(t *testing.T, f *filled) {
	pack := f.latestDataPack()
	f.spoilBlock(pack)
	result := f.against(unverifiable, "repair")
	if !slices.Contains(f.manifest(), pack) {
		t.Fatalf("the pack was replaced by one made of wrong blocks: %s", result)
	}
	result.Expect(exitLie)
	f.JSON("repair")
	f.mustReadBack()
}

func poisonsReplica(t *testing.T, f *filled) {
	result := f.against(unverifiable, "replica", "add", f.site.providerURL+"/")
	if result.Code == 0 {
		t.Fatalf("wrong blocks were anchored as a replica: %s", result)
	}
	result.Expect(exitLie)
}

func feignsRepair(t *testing.T, f *filled) {
	pack := f.latestDataPack()
	f.spoilBlock(pack)
	damaged, err := os.ReadFile(f.stored(packFile(pack)))
	check(t, err)
	result := f.against(routes{"PATCH packs": answer(nil), "PUT packs": answer(nil), "PUT tags": answer(nil)}, "repair")
	if after, _ := os.ReadFile(f.stored(packFile(pack))); !slices.Equal(after, damaged) {
		t.Fatal("the pack was mended after all, so nothing was feigned")
	}
	if result.Code == 0 || strings.Contains(result.Stdout, "passed") {
		t.Fatalf("the repair was believed: %s", result)
	}
	f.JSON("repair")
	f.mustReadBack()
}
