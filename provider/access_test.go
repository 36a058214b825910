package provider

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/provider/internal/layout"
	"github.com/holdfast-audit/holdfast/storage"
)

func (o *owner) uri(path string) string {
	return api.Prefix + "/" + string(layout.FolderOf(o.terms.Vault())) + path
}

func (s *site) authorization(key *ecdsa.PrivateKey, target api.Target, body []byte, change func(*api.Token)) string {
	token := api.Token{
		Provider: s.server.config.Chain.Address(), Session: s.server.frontend.gate.Session(), Time: time.Now().Unix(),
		Nonce: [16]byte(random(16)), Digest: sha256.Sum256(body),
	}
	if change != nil {
		change(&token)
	}
	header, err := token.Sign(target, key)
	check(s.t, err)
	return header
}

// signed makes one request that can be sent many times. A nil key leaves it unsigned.
func (s *site) signed(key *ecdsa.PrivateKey, method, uri string, body []byte, change func(*api.Token)) func(to *site) api.Code {
	var header string
	if key != nil {
		header = s.authorization(key, api.Target{Method: method, URI: uri, Length: int64(len(body))}, body, change)
	}
	return func(to *site) api.Code {
		request, err := http.NewRequest(method, to.server.URL()+uri, bytes.NewReader(body))
		check(s.t, err)
		request.Close = true
		request.Header.Set("Authorization", header)
		response, err := http.DefaultClient.Do(request)
		check(s.t, err)
		defer func() { _ = response.Body.Close() }()
		var told api.Error
		if response.StatusCode != http.StatusOK {
			check(s.t, json.NewDecoder(response.Body).Decode(&told))
		}
		return told.Code
	}
}

func (s *site) get(path string) (status int, body string) {
	response, err := http.Get(s.server.URL() + path)
	check(s.t, err)
	defer func() { _ = response.Body.Close() }()
	text, err := io.ReadAll(response.Body)
	check(s.t, err)
	return response.StatusCode, string(text)
}

func (s *site) metric(name string) float64 { return s.series("holdfast_provider_" + name) }

func (s *site) series(name string) float64 {
	_, page := s.get("/metrics")
	_, rest, _ := strings.Cut(page, "\n"+name+" ")
	text, _, _ := strings.Cut(rest, "\n")
	value, _ := strconv.ParseFloat(text, 64)
	return value
}

func TestWhoMayUseEachRoute(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t))
	o, neighbour := s.newVault(audit.Algebraic), s.newVault(audit.Algebraic)
	p := o.put(1)
	auditor, _ := o.nameAuditor()
	holder, id := testchain.Key(), api.GrantID{1}
	check(t, o.PutGrant(t.Context(), api.Grant{ID: id, Holder: crypto.PubkeyToAddress(holder.PublicKey), Ranges: []api.ByteRange{{Root: p.Root, Length: 1}}}))

	ownerOnly := []string{
		"POST /renumber", "POST /manifests/{root}/drafts", "POST /commands", "POST /collect", "GET /grants", "GET /grants/{grant}", "PUT /grants/{grant}", "DELETE /grants/{grant}",
		"PUT /source", "PUT /objects/{leaf}", "POST /checks", "POST /repack", "PUT /maps/{leaf}", "GET /parity/{leaf}", "POST /parity",
		"PUT /patches/{leaf}", "POST /restore", "PUT /lock", "POST /offers",
	}
	writer, forWriters := o.nameWriter(time.Time{}), []string{"POST /renumber", "POST /manifests/{root}/drafts", "POST /commands"}
	holders := []string{"GET /packs/{root}", "GET /grants/{grant}"}
	fill := strings.NewReplacer("{leaf}", fmt.Sprintf("%x", p.Append(nil)), "{root}", p.Root.String(), "{grant}", id.String(), "{block}", "0")
	for _, route := range s.server.frontend.routes {
		path, onVault := strings.CutPrefix(route.path, "/vaults/{vault}")
		if !onVault {
			continue
		}
		name, uri := route.method+" "+path, o.uri(fill.Replace(path)+"?offset=0&length=1")
		asHolder := uri + "&grant=" + id.String()
		for who, c := range map[string]struct {
			key     *ecdsa.PrivateKey
			uri     string
			allowed bool
		}{
			"nobody":                   {nil, uri, false},
			"another tenant":           {neighbour.key, uri, false},
			"a stranger, with a grant": {neighbour.key, asHolder, false},
			"the auditor":              {auditor, uri, !slices.Contains(ownerOnly, name)},
			"the writer":               {writer.key, uri, !slices.Contains(ownerOnly, name) || slices.Contains(forWriters, name)},
			"the holder":               {holder, asHolder, slices.Contains(holders, name)},
		} {
			code := s.signed(c.key, route.method, c.uri, nil, nil)(s)
			if denied := code == api.CodeDenied || code == api.CodeUnsigned; denied == c.allowed {
				t.Errorf("%s by %s gave %q", name, who, code)
			}
		}
	}

	asAuditor, fresh := s.client(auditor).Vault(o.terms.Vault()), o.newPack(1)
	refused(t, asAuditor.PutPack(t.Context(), fresh.Leaf, fresh.stored, nil), api.ErrDenied, "not part of the anchored state")
	check(t, second(o.chain.SetAuditor(t.Context(), o.terms.Vault(), crypto.PubkeyToAddress(auditor.PublicKey), false)))
	refused(t, second(asAuditor.Hashes(t.Context(), p.Leaf)), api.ErrDenied, "neither the owner")
	refused(t, second(neighbour.Read(t.Context(), p.Root, 0, make([]byte, 1))), api.ErrNotFound, "no pack")
	refused(t, second(neighbour.Prove(t.Context(), o.manifest.Root(), [32]byte{}, 1, nil)), api.ErrNotFound, "no list")
}

func TestRequestsCannotBeReplayedOrAltered(t *testing.T) {
	t.Parallel()
	s := newSite(t, testchain.Shared(t))
	o := s.newVault(audit.Algebraic)
	holds := func(change func(*api.Token)) func(*site) api.Code {
		return s.signed(o.key, "POST", o.uri("/holds"), []byte{0xc0}, change)
	}
	request := holds(nil)
	if first, again := request(s), request(s); first != "" || again != api.CodeSignAgain {
		t.Errorf("a request gave %q, and its replay %q", first, again)
	}
	s.restart()
	for name, c := range map[string]struct {
		request func(*site) api.Code
		want    api.Code
	}{
		"after a restart":      {request, api.CodeSignAgain},
		"old":                  {holds(func(t *api.Token) { t.Time -= 100 }), api.CodeSignAgain},
		"from the future":      {holds(func(t *api.Token) { t.Time += 1000 }), api.CodeSignAgain},
		"for another provider": {holds(func(t *api.Token) { t.Provider = common.Address{1} }), api.CodeSignAgain},
		"with another body":    {holds(func(t *api.Token) { t.Digest[0]++ }), api.CodeUnsigned},
	} {
		if got := c.request(s); got != c.want {
			t.Errorf("a request %s gave %q", name, got)
		}
	}
	check(t, second(o.Grants(t.Context()))) // the client signs again by itself
}

func TestGrants(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), newSite(t, testchain.Shared(t))
	o, key := s.newVault(audit.Algebraic), testchain.Key()
	p, other := o.upload(1), o.upload(1)
	grant := api.Grant{ID: api.GrantID{1}, Holder: crypto.PubkeyToAddress(key.PublicKey), Sealed: random(2 << 20), Ranges: []api.ByteRange{
		{Root: p.Root, Offset: 150, Length: 50}, {Root: p.Root, Offset: 100, Length: 50}, {Root: p.Root, Offset: 110, Length: 5}, {Root: p.Root, Offset: 300, Length: 10},
	}}
	check(t, o.PutGrant(ctx, grant))
	check(t, o.PutGrant(ctx, api.Grant{ID: api.GrantID{2}}))
	holder := s.client(key).Vault(o.terms.Vault()).AsHolder(grant.ID)
	if got, err := holder.Grant(ctx, grant.ID); err != nil || !bytes.Equal(got.Sealed, grant.Sealed) {
		t.Fatalf("the sealed bytes differ: %v", err)
	}
	refused(t, second(holder.Grant(ctx, api.GrantID{2})), api.ErrDenied, "no such share token")
	if code := s.signed(key, "GET", o.uri("/grants/"+api.GrantID{2}.String()+"?grant="+grant.ID.String()), nil, nil)(s); code != api.CodeDenied {
		t.Errorf("one grant opens another: %q", code)
	}
	read := func(root storage.Hash, offset, length int) error {
		return second(holder.Read(ctx, root, int64(offset), make([]byte, length)))
	}
	check(t, read(p.Root, 100, 100))
	check(t, read(p.Root, 305, 5))
	for _, outside := range []error{read(p.Root, 99, 2), read(p.Root, 199, 2), read(p.Root, 100, 210), read(other.Root, 100, 1)} {
		refused(t, outside, api.ErrDenied, "does not cover")
	}

	grant.Ranges = []api.ByteRange{{Root: other.Root, Offset: 100, Length: 1}}
	check(t, o.PutGrant(ctx, grant))
	check(t, read(other.Root, 100, 1))
	refused(t, read(p.Root, 100, 1), api.ErrDenied, "does not cover")
	grant.Ranges[0].Length = 1<<64 - 1
	refused(t, o.PutGrant(ctx, grant), api.ErrRefused, "within a pack")

	check(t, o.DeleteGrant(ctx, grant.ID))
	refused(t, read(other.Root, 100, 1), api.ErrDenied, "withdrawn")
	if ids, err := o.Grants(ctx); err != nil || !slices.Equal(ids, []api.GrantID{{2}}) {
		t.Errorf("the grants are %v: %v", ids, err)
	}
}
