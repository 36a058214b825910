package provider

import (
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testbucket"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
)

func TestOnlyDeletedVersionsCountAsFreed(t *testing.T) {
	t.Parallel()
	var denied, warned atomic.Bool
	log := zerolog.New(io.Discard).Hook(zerolog.HookFunc(func(_ *zerolog.Event, level zerolog.Level, message string) {
		if level == zerolog.WarnLevel && strings.Contains(message, "s3:DeleteObjectVersion") {
			warned.Store(true)
		}
	}))
	bucket := testbucket.Versionable(t).KeepVersions(t)
	s := newSite(t, testchain.Shared(t), func(s *site) { s.config.Log = log },
		onBucket(bucket.Behind(t, func(w http.ResponseWriter, r *http.Request) bool {
			return denied.Load() && testbucket.Denying("versionId")(w, r)
		})))
	o := s.newVault(audit.Compact)
	kept, dropped := o.put(1), o.put(2)
	o.anchor(kept.Leaf)

	denied.Store(true)
	size := uint64(len(dropped.stored))
	if got := o.collect(); got.Freed > 0 || got.Held < size || o.holds(dropped) || s.metric("freed_bytes_total") > 0 || !warned.Load() {
		t.Errorf("while versions can't be deleted, collection gave %+v", got)
	}
	denied.Store(false)
	if got := o.collect(); got.Freed < size || got.Held > 0 || len(bucket.Versions(t, dropped.Root.String())) > 0 || len(bucket.Versions(t, "/ledger")) != 1 {
		t.Errorf("once they can, it gave %+v and left %v", got, bucket.Versions(t, "vaults/"))
	}

	// An administrator's mistake hides a pack that is needed. Its old version is the only copy.
	admin, key := bucket.Client(t), layout.FolderOf(o.terms.Vault()).KeyOf(layout.Pack.Of(kept.Leaf))
	check(t, admin.Remove(t.Context(), key))
	if got := o.collect(); got.Held != uint64(len(kept.stored)) || len(bucket.Versions(t, key)) != 2 {
		t.Errorf("with a needed pack hidden, it gave %+v and left %v", got, bucket.Versions(t, key))
	}
	check(t, o.PutPack(t.Context(), kept.Leaf, kept.stored, kept.tags))
	o.audit(anchor.Passed)
	if o.collect(); len(bucket.Versions(t, key)) != 1 {
		t.Errorf("its repair left %v", bucket.Versions(t, key))
	}

	// The copy of the updates may be the only one, once the node has dropped its logs.
	s.stop()
	copies := bucket.Versions(t, layout.ArchiveFolder+"/")
	check(t, admin.Remove(t.Context(), copies[0].Key))
	s.start()
	eventually(t, "the sweep has left one version of each lease", func() bool { return len(bucket.Versions(t, "leases/")) == 2 })
	s.stop()
	if left := bucket.Versions(t, layout.ArchiveFolder+"/"); len(left) <= len(copies) {
		t.Errorf("of %d versions of the copy, and a marker, the sweep left %v", len(copies), left)
	}
}

func TestOneProcessOnABucketWithoutConditions(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), onBucket(testbucket.New(t).Behind(t, testbucket.LikeGarage)))
	o := s.newVault(audit.Algebraic)
	request := s.signed(o.key, "GET", o.uri("/grants"), nil, nil)
	first, again := request(s), request(s)
	s.restart()
	if afterRestart := request(s); first != "" || again != api.CodeSignAgain || afterRestart != api.CodeSignAgain {
		t.Errorf("three uses of a request gave %q, %q and %q", first, again, afterRestart)
	}
	raceCollection(t, o, o.Vault)
}

func TestOwnerLearnsOfAProxyInFrontOfTheBucket(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t), onBucket(testbucket.New(t).Behind(t, testbucket.Limiting(audit.BlockSize))))
	o := s.newVault(audit.Algebraic)
	p := o.newPack(2)
	refused(t, o.PutPack(t.Context(), p.Leaf, p.stored, p.tags), api.ErrRefused, "proxy in front of the S3 server")
}

func TestOldVersionOfAHeldPackOutlastsAPut(t *testing.T) {
	t.Parallel()
	bucket := testbucket.Versionable(t).KeepVersions(t)
	o := newSite(t, testchain.Shared(t), func(s *site) { s.config.CollectEvery = 50 * time.Millisecond }, onBucket(bucket)).newVault(audit.Algebraic)
	o.lock(time.Hour)
	kept, held := o.put(1), o.put(1)
	o.anchor(kept.Leaf)
	key, replaced := layout.FolderOf(o.terms.Vault()).KeyOf(layout.Pack.Of(held.Leaf)), o.manifest.Root()
	check(t, bucket.Client(t).Remove(t.Context(), key))
	o.collect()
	o.put(1)
	eventually(t, "the replaced manifest is purged", func() bool { return len(bucket.Versions(t, replaced.String())) == 0 })
	o.collect() // It waits for the pass that is under way.
	if left := bucket.Versions(t, key); len(left) != 2 {
		t.Errorf("a put left these versions of the held pack: %v", left)
	}
}
