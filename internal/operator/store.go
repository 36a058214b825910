package operator

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/display"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/storedir"
	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// Store is where a provider's data lies.
type Store struct {
	// Location is an absolute folder, or with S3 an s3:// URL.
	Location string
	S3       *blob.S3Config
}

func (s Store) open(ctx context.Context) (blob.Store, error) {
	if s.S3 != nil {
		return blob.OpenS3(ctx, s.Location, *s.S3)
	}
	return blob.OpenDisk(s.Location)
}

// Format makes the store an account's own, although it may lack that account's data.
func (s Store) Format(ctx context.Context, account common.Address) error {
	store, err := s.open(ctx)
	if err != nil {
		return err
	}
	return errors.Join(provider.Format(ctx, store, account), store.Close())
}

// Serve starts a provider on the store, unless that is empty where the home or the chain expects data.
func (s Store) Serve(ctx context.Context, home string, config provider.Config) (server *provider.Server, err error) {
	account := config.Chain.Address()
	note := storedir.ReadNote(home, account)
	config.HadStore = note.Location() == s.Location
	switch {
	case s.S3 != nil || !storedir.IsMissing(s.Location):
	case config.HadStore && note.ShowsDeletion():
		config.Log.Error().Str("store", s.Location).Msg("the store's folder was deleted; starting with an empty one, which owners must repair")
		err = s.Format(ctx, account)
	case !config.HadStore:
		// The folder may be mistyped, so what lies around it is no sign of a deletion.
		config.HadStore, err = providesAny(ctx, config)
	}
	if err == nil {
		config.Store, err = s.open(config.Log.WithContext(ctx))
	}
	if err != nil {
		return nil, err
	}
	if server, err = provider.Start(ctx, config); errors.Is(err, blob.ErrAway) {
		return nil, fmt.Errorf("%w.\nNothing was written to %s. Mount its disk, or %w.\n"+
			"If the data is lost for good, %w; owners can then repair their vaults", err, display.Name(s.Location), fault.CorrectStore, fault.NewStore)
	} else if err != nil {
		return nil, err
	}
	if err := note.Update(s.Location, "format"); err != nil {
		config.Log.Warn().Err(err).Msg("could not note in the home where the store is")
	}
	return server, nil
}

// CompleteS3 fills in what AWS's variables say. The credentials come from a file, if one is named.
func CompleteS3(config blob.S3Config, credentialsFile string, getenv func(string) string) (blob.S3Config, error) {
	config.Endpoint = cmp.Or(config.Endpoint, getenv("AWS_ENDPOINT_URL_S3"), getenv("AWS_ENDPOINT_URL"))
	config.Region = cmp.Or(config.Region, getenv("AWS_REGION"), getenv("AWS_DEFAULT_REGION"))
	lookUp, source := getenv, "the environment"
	if credentialsFile != "" {
		lines, err := textfile.ReadLines(credentialsFile)
		if err != nil {
			return config, fault.Usagef("read the S3 credentials: %w", err)
		}
		profile := cmp.Or(getenv("AWS_PROFILE"), "default")
		values := awsProfile(lines, profile)
		lookUp = func(name string) string { return values[name] }
		source = fmt.Sprintf("profile %s of %s", profile, credentialsFile)
	}
	config.AccessKey = textfile.Trim(lookUp("AWS_ACCESS_KEY_ID"))
	config.SecretKey = textfile.Trim(lookUp("AWS_SECRET_ACCESS_KEY"))
	config.SessionToken = textfile.Trim(lookUp("AWS_SESSION_TOKEN"))
	if !config.InstanceRole && (config.AccessKey == "" || config.SecretKey == "") {
		return config, fault.Usagef("%s lacks AWS_ACCESS_KEY_ID or AWS_SECRET_ACCESS_KEY: set both, or %w", source, fault.OtherCredentials)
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

// providesAny reports whether any contract that is served has a vault with the provider's account.
func providesAny(ctx context.Context, config provider.Config) (bool, error) {
	for _, contract := range append([]common.Address{config.Chain.Domain().Contract}, config.OtherContracts...) {
		client, err := config.Chain.At(ctx, contract)
		if err != nil {
			return false, err
		}
		if vaults, err := client.ProvidedBy(ctx, client.Address()); err != nil || len(vaults) > 0 {
			return err == nil, err
		}
	}
	return false, nil
}
