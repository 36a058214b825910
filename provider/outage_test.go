package provider

import (
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/crypto"
	"golang.org/x/sync/errgroup"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packlist"
	"github.com/holdfast-audit/holdfast/internal/storemark"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testbucket"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// atOnce runs subtests that mostly wait, without the bound that the number of cores puts on t.Parallel.
func atOnce[Case any](t *testing.T, cases map[string]Case, test func(t *testing.T, name string, c Case)) {
	var group sync.WaitGroup
	for name, c := range cases {
		group.Go(func() { t.Run(name, func(t *testing.T) { test(t, name, c) }) })
	}
	group.Wait()
}

// awaitProblem waits until /readyz names this cause alone, or with none until the provider is ready.
func (s *site) awaitProblem(cause string) {
	s.t.Helper()
	eventually(s.t, "/readyz says "+cause, func() bool {
		status, body := s.get("/readyz")
		if cause == "" {
			return status == http.StatusOK
		}
		return status == http.StatusServiceUnavailable && strings.Contains(body, `"causes":["`+cause+`"]`) &&
			s.metric(`problem{cause="`+cause+`"}`) == 1
	})
}

// sitsOut checks that nothing the provider says or does while its store is away is taken for a loss.
func (o *owner) sitsOut(p pack, leave func() (comeBack func())) {
	o.t.Helper()
	ctx, root, fresh := o.t.Context(), o.manifest.Root(), o.newPack(1)
	comeBack := leave()
	round := o.open()
	var calls errgroup.Group
	for name, call := range map[string]func() error{
		"read":     func() error { return second(o.Read(ctx, p.Root, 0, make([]byte, 1))) },
		"holds":    func() error { return second(o.Holds(ctx, leavesOf(p))) },
		"manifest": func() error { return second(o.Manifest(ctx, root)) },
		"params":   func() error { return second(o.Params(ctx)) },
		"hashes":   func() error { return second(o.Hashes(ctx, p.Leaf)) },
		"suspects": func() error { return second(o.Suspects(ctx, p.Leaf)) },
		"pieces":   func() error { return second(o.ProvePieces(ctx, [32]byte{}, []api.Piece{{Leaf: p.Leaf, Count: 1}})) },
		"proof":    func() error { return second(o.Prove(ctx, root, [32]byte{}, 1, nil)) },
		"witness": func() error {
			return o.Witnesses(ctx, root, []uint64{0}, func(uint64, storage.Witness) error { return nil })
		},
		"upload":   func() error { return o.PutPack(ctx, fresh.Leaf, fresh.stored, fresh.tags) },
		"register": func() error { return second(o.client.Register(ctx, o.terms, o.secret.Params())) },
		"collect":  func() error { return second(o.Collect(ctx)) },
	} {
		calls.Go(func() error {
			if err := call(); !errors.Is(err, api.ErrUnreachable) || !strings.Contains(err.Error(), "store is away") {
				o.t.Errorf("%s gave %v", name, err)
			}
			return nil
		})
	}
	check(o.t, calls.Wait())
	o.site.awaitProblem("store_away")
	eventually(o.t, "the round has been tried", func() bool { return errors.Is(o.site.server.queue.LastingFailure(), blob.ErrAway) })
	comeBack()
	o.expect(round, anchor.Passed)
}

func TestAFolderThatIsAwayIsWaitedFor(t *testing.T) {
	t.Parallel()
	atOnce(t, map[string]func(dir string) error{
		"missing":           func(string) error { return nil },
		"empty mount point": func(dir string) error { return os.Mkdir(dir, 0o700) },
		"formatted by mistake": func(dir string) error {
			return errors.Join(os.Mkdir(dir, 0o700), os.WriteFile(filepath.Join(dir, layout.FormatKey), marking([20]byte{}, layout.Format)[0].Data, 0o600))
		},
	}, func(t *testing.T, _ string, standIn func(string) error) {
		s := newSite(t, testchain.Shared(t))
		o := s.newVault(audit.Compact)
		o.sitsOut(o.put(1), func() func() {
			check(t, errors.Join(os.Rename(s.dir, s.dir+"-away"), standIn(s.dir)))
			before, _ := os.ReadDir(s.dir) // It may be missing.
			return func() {
				if after, _ := os.ReadDir(s.dir); len(after) != len(before) {
					t.Errorf("the mount point now holds %v", after)
				}
				check(t, errors.Join(os.RemoveAll(s.dir), os.Rename(s.dir+"-away", s.dir)))
			}
		})
	})
}

func TestABucketThatIsAwayIsWaitedFor(t *testing.T) {
	t.Parallel()
	bucket := testbucket.New(t)
	atOnce(t, map[string]string{"bare": "", "empty": "<Error><Code>NoSuchKey</Code></Error>"}, func(t *testing.T, name, body string) {
		target, err := url.Parse(bucket.Config.Endpoint)
		check(t, err)
		var away atomic.Bool
		forward := httputil.NewSingleHostReverseProxy(target)
		proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if !away.Load() {
				forward.ServeHTTP(w, r)
				return
			}
			w.WriteHeader(http.StatusNotFound)
			_, _ = io.WriteString(w, body)
		}))
		t.Cleanup(proxy.Close)
		behind := bucket
		behind.Config.Endpoint = proxy.URL
		s := newSite(t, testchain.Shared(t), func(s *site) { s.open = func() blob.Store { return behind.Open(t, name) } })
		o := s.newVault(audit.Compact)
		p := o.put(1)
		o.sitsOut(p, func() func() {
			away.Store(true)
			return func() { away.Store(false) }
		})
		check(t, os.Remove(filepath.Join(bucket.Dir, name, o.file(layout.Pack.Of(p.Leaf))[len(s.dir):])))
		o.audit(anchor.Failed)
	})
}

func TestStartTakesNoEmptyStoreForItsOwn(t *testing.T) {
	t.Parallel()
	s, neighbour := newSite(t, testchain.Shared(t)), newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Compact)
	p := o.put(1)
	neighbour.newVault(audit.Algebraic)
	s.stop()
	neighbour.stop()
	open := func(dir string) blob.Store {
		store, err := blob.OpenDisk(dir)
		check(t, err)
		return store
	}
	start := func(dir string, config Config) (err error) {
		config.Store = open(dir)
		config.Listener, err = net.Listen("tcp", "127.0.0.1:0")
		check(t, err)
		return second(Start(t.Context(), config))
	}
	mountPoint, client := t.TempDir(), s.chain.Client(t, s.key)
	for _, dir := range []string{mountPoint, filepath.Join(mountPoint, "store"), neighbour.dir} {
		refused(t, start(dir, Config{Chain: client}), blob.ErrAway, "1 vault on chain")
	}
	refused(t, start(mountPoint, Config{Chain: s.chain.Client(t, testchain.Key()), HadStore: true}), blob.ErrAway, "had a store")
	if left, err := os.ReadDir(mountPoint); err != nil || len(left) > 0 {
		t.Fatalf("the mount point holds %v, %v", left, err)
	}

	// A store from before there were markers is known by its vaults, even if it takes no marker now.
	account := crypto.PubkeyToAddress(s.key.PublicKey)
	check(t, os.Remove(filepath.Join(s.dir, storemark.MarkerKey(account))))
	s.intercept("write", "", func() error { return blob.ErrFull })
	s.start()
	o.audit(anchor.Passed)
	s.intercept("write", "", nil)
	s.stop()

	s.dir = mountPoint
	store := open(mountPoint)
	check(t, errors.Join(Format(t.Context(), store, account), store.Close()))
	s.start()
	o.audit(anchor.Failed)
	check(t, errors.Join(o.PutManifest(t.Context(), packlist.Flat(o.manifest)), o.PutParams(t.Context(), o.secret.Params())))
	check(t, o.PutPack(t.Context(), p.Leaf, p.stored, p.tags))
	o.audit(anchor.Passed)
}
