package main

import (
	"cmp"
	"context"
	"crypto/tls"
	"fmt"
	"os"
	"regexp"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const providerFilePoll = time.Second

// providerFiles are those that an operator may change while the provider runs.
type providerFiles struct {
	tenants, tlsCert, tlsKey string
	certificate              atomic.Pointer[tls.Certificate]
	stamp                    string
	// budgets has its default from the flag, and the rest from the tenants last read.
	budgets provider.GasBudgets
}

func readProviderFiles(o providerOptions, config *provider.Config) (f *providerFiles, err error) {
	if (o.tlsCert == "") != (o.tlsKey == "") {
		return nil, fault.Usagef("--tls-cert and --tls-key go together")
	}
	f = &providerFiles{tenants: o.tenants, tlsCert: o.tlsCert, tlsKey: o.tlsKey, budgets: provider.GasBudgets{Default: o.gasBudget}}
	if o.tlsCert != "" {
		config.TLS = &tls.Config{
			MinVersion:     tls.VersionTLS12,
			GetCertificate: func(*tls.ClientHelloInfo) (*tls.Certificate, error) { return f.certificate.Load(), nil },
		}
	}
	f.changed()
	config.Tenants, err = f.read()
	config.GasBudgets = &f.budgets
	return f, err
}

func (f *providerFiles) read() (tenants map[common.Address]int64, err error) {
	if f.tlsCert != "" {
		certificate, err := tls.LoadX509KeyPair(f.tlsCert, f.tlsKey)
		if err != nil {
			return nil, fault.Usagef("read the TLS certificate %s and its key: %w", f.tlsCert, err)
		}
		f.certificate.Store(&certificate)
	}
	if f.tenants == "" {
		return nil, nil
	}
	tenants, budgets, err := readTenants(f.tenants)
	if err == nil {
		f.budgets.ByOwner = budgets
	}
	return tenants, err
}

func (f *providerFiles) changed() bool {
	before := f.stamp
	f.stamp = ""
	for _, path := range []string{f.tenants, f.tlsCert, f.tlsKey} {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			f.stamp += fmt.Sprintln(info.Size(), info.ModTime().UnixNano())
		}
	}
	return f.stamp != before
}

// watch applies changes until the provider is to stop. A file with a mistake changes nothing.
func (f *providerFiles) watch(ctx context.Context, server *provider.Server, log zerolog.Logger) error {
	for {
		select {
		case <-ctx.Done():
			return nil
		case err := <-server.Failed():
			return err
		case <-time.After(providerFilePoll):
		}
		if !f.changed() {
			continue
		}
		if tenants, err := f.read(); err != nil {
			log.Error().Err(err).Msg("going on with the earlier tenants and certificate")
		} else if tenants != nil {
			server.SetGasBudgets(f.budgets)
			server.SetTenants(tenants)
			log.Info().Int("tenants", len(tenants)).Msg("read the tenants again")
		}
	}
}

func (a *app) s3Config(o providerOptions) (blob.S3Config, error) {
	config := o.s3
	config.Endpoint = cmp.Or(config.Endpoint, a.getenv("AWS_ENDPOINT_URL_S3"), a.getenv("AWS_ENDPOINT_URL"))
	config.Region = cmp.Or(config.Region, a.getenv("AWS_REGION"), a.getenv("AWS_DEFAULT_REGION"))
	lookUp, source := a.getenv, "the environment"
	if o.s3CredentialsFile != "" {
		lines, err := textfile.ReadLines(o.s3CredentialsFile)
		if err != nil {
			return config, fault.Usagef("read the S3 credentials: %w", err)
		}
		profile := cmp.Or(a.getenv("AWS_PROFILE"), "default")
		values := awsProfile(lines, profile)
		lookUp = func(name string) string { return values[name] }
		source = fmt.Sprintf("profile %s of %s", profile, o.s3CredentialsFile)
	}
	config.AccessKey = textfile.Trim(lookUp("AWS_ACCESS_KEY_ID"))
	config.SecretKey = textfile.Trim(lookUp("AWS_SECRET_ACCESS_KEY"))
	config.SessionToken = textfile.Trim(lookUp("AWS_SESSION_TOKEN"))
	if !config.InstanceRole && (config.AccessKey == "" || config.SecretKey == "") {
		return config, fault.Usagef("%s lacks AWS_ACCESS_KEY_ID or AWS_SECRET_ACCESS_KEY: set both, or give --s3-credentials or --s3-instance-role", source)
	}
	return config, nil
}

var inlineComment = regexp.MustCompile(`\s[#;].*`)

// awsProfile gives a profile's values under upper-case names. The S3 library's own reader would
// also run commands and sign in to servers that the file names.
func awsProfile(lines []textfile.Line, profile string) map[string]string {
	values, section := make(map[string]string), "default"
	for _, line := range lines {
		if name, isSection := strings.CutPrefix(line.Text, "["); isSection {
			name, _, _ = strings.Cut(name, "]")
			section = textfile.Trim(name)
		} else if name, value, found := strings.Cut(line.Text, "="); found && section == profile {
			value = textfile.Trim(inlineComment.ReplaceAllString(value, ""))
			values[strings.ToUpper(textfile.Trim(name))] = strings.Trim(value, `"'`)
		}
	}
	return values
}
