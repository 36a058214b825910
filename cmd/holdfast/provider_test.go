package main

import (
	"crypto/x509"
	"encoding/pem"
	"errors"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testbucket"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const someTenant = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed"

func providerArgs(t *testing.T, more ...string) []string {
	chain := testchain.Shared(t)
	return append([]string{"provider", "--rpc", chain.URL, "--contract", chain.Contract.Hex(), "--listen", "127.0.0.1:0"}, more...)
}

func writeProviderFile(t *testing.T, path string, contents []byte) string {
	t.Helper()
	if err := os.WriteFile(path, contents, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// loopbackCertificate writes out the one that net/http has for tests.
func loopbackCertificate(t *testing.T, dir string) (cert, key string) {
	server := httptest.NewTLSServer(nil)
	defer server.Close()
	encoded, err := x509.MarshalPKCS8PrivateKey(server.TLS.Certificates[0].PrivateKey)
	if err != nil {
		t.Fatal(err)
	}
	return writeProviderFile(t, filepath.Join(dir, "cert.pem"), pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw})),
		writeProviderFile(t, filepath.Join(dir, "key.pem"), pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: encoded}))
}

func TestProviderServesListedOwnersOverTLS(t *testing.T) {
	t.Parallel()
	party, key := testtool.NewParty(t), testchain.Key()
	cert, certKey := loopbackCertificate(t, party.Dir)
	tenants := writeProviderFile(t, filepath.Join(party.Dir, "tenants.txt"), []byte(someTenant+" 1GB\r\n"))
	process, ready := party.Serve(providerArgs(t, "--tenants", tenants, "--tls-cert", cert, "--tls-key", certKey)...)
	client, err := api.NewClient(api.Config{URL: ready.Text("url"), Key: key, CAFile: cert})
	if err != nil || !strings.HasPrefix(client.URL(), "https://") {
		t.Fatalf("ready at %v: %v", ready, err)
	}
	defer client.Close()
	terms := anchor.Terms{
		Owner: crypto.PubkeyToAddress(key.PublicKey), Provider: common.HexToAddress(ready.Text("address")),
		Scheme: uint8(audit.Algebraic), Key: crypto.Keccak256(), Window: time.Minute, MaxSamples: 1,
	}
	if _, err := client.Register(t.Context(), terms, nil); !errors.Is(err, api.ErrDenied) {
		t.Fatalf("an owner who is not listed got %v", err)
	}
	for _, step := range [][2]string{{terms.Owner.Hex() + " 1MB\n", "read the tenants again"}, {"a mistake\n", "going on with the earlier"}} {
		writeProviderFile(t, tenants, []byte(step[0]))
		process.WaitUntil(step[1], func(r testtool.Result) bool { return strings.Contains(r.Stderr, step[1]) })
		if _, err := client.Register(t.Context(), terms, nil); err != nil {
			t.Fatal(err)
		}
	}
	party.Run(providerArgs(t)...).Expect(1, "in use by another provider")
	process.Stop().Expect(0)
}

func TestProviderOnS3(t *testing.T) {
	t.Parallel()
	party, bucket := testtool.NewParty(t), testbucket.New(t)
	party.Env = []string{"AWS_PROFILE=vaults", "AWS_ACCESS_KEY_ID=", "AWS_SECRET_ACCESS_KEY="}
	args := providerArgs(t, "--store", bucket.Location+"/prefix", "--s3-endpoint", bucket.Config.Endpoint, "--s3-region", bucket.Config.Region)
	party.Run(args...).Expect(2, "AWS_ACCESS_KEY_ID")
	credentials := writeProviderFile(t, filepath.Join(party.Dir, "credentials"), []byte("\ufeff[vaults]\r\naws_access_key_id = "+bucket.Config.AccessKey+
		" # a note\r\naws_secret_access_key='"+bucket.Config.SecretKey+"' \r\n[default]\r\naws_access_key_id = other\r\n"))
	process, _ := party.Serve(append(args, "--s3-credentials", credentials)...)
	if _, err := os.Stat(filepath.Join(bucket.Dir, "prefix", "format")); err != nil {
		t.Error(err)
	}
	process.Stop().Expect(0)
}

func TestProviderServesSeveralContracts(t *testing.T) {
	t.Parallel()
	party, chain := testtool.NewParty(t), testchain.Shared(t)
	first := chain.WithContract(t, 1).Contract
	both := []common.Address{first, chain.Contract}
	serve := func(maxLock uint64, args ...string) {
		t.Helper()
		process, ready := party.Serve(args...)
		client, err := api.NewClient(api.Config{URL: ready.Text("url")})
		testtool.Must(t, err)
		defer client.Close()
		if info, err := client.Info(t.Context()); err != nil || info.Contract != first || !slices.Equal(info.Contracts, both) || info.Limits.MaxLockSeconds != maxLock {
			t.Errorf("%v gave %+v, %v", args, info, err)
		}
		process.Stop().Expect(0)
	}
	serve(0, providerArgs(t, "--contract", first.Hex(), "--max-lock", "0")...)
	party.Run(providerArgs(t, "--contract", chain.Contract.Hex())...).Expect(2, "given twice")
	party.Env = []string{"HOLDFAST_CONTRACT=" + chain.Contract.Hex() + ", " + first.Hex()}
	serve(366*24*3600, "provider", "--rpc", chain.URL, "--listen", "127.0.0.1:0")
}

func TestProviderUsage(t *testing.T) {
	t.Parallel()
	party := testtool.NewParty(t)
	party.Run(providerArgs(t, "--tls-cert", "cert.pem")...).Expect(2, "go together")
	party.Run(providerArgs(t, "--tenants", "absent.txt")...).Expect(2, "absent.txt")
	party.Run(providerArgs(t, "--store", "https://bucket.example.org")...).Expect(2, "--s3-endpoint")
}
