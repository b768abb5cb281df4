package cli

import (
	"io"
	"strings"
	"unicode"

	"github.com/rs/zerolog"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/writers"
)

const (
	textLogs = "text"
	jsonLogs = "json"
)

func (a *app) logger(w io.Writer) *zerolog.Logger {
	if a.settings.LogFormat == jsonLogs {
		return new(zerolog.New(zerolog.SyncWriter(w)).With().Timestamp().Logger())
	}
	level := zerolog.WarnLevel
	if a.settings.Verbose {
		level = zerolog.InfoLevel
	}
	plain := zerolog.ConsoleWriter{
		Out: zerolog.SyncWriter(w), NoColor: true, PartsExclude: []string{zerolog.TimestampFieldName},
	}
	return new(zerolog.New(plain).Level(level))
}

func logFile(log *zerolog.Logger, file *pipeline.File, language writers.Language) {
	for _, warning := range file.Warnings {
		log.Warn().Str("file", file.Path).Msg(oneLine(language.Error(warning)))
	}
	if file.Err != nil {
		log.Error().Str("file", file.Path).Msg(oneLine(language.Error(file.Err)))
	}
}

// oneLine keeps a user's text from breaking a log line or steering the terminal.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, unicode.IsControl), " ")
}
