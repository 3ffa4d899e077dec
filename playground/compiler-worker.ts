import {
  type Diagnostic,
  transpile,
  TranspileError,
  type TranspileOptions,
  type TranspileResult,
} from 'pentaglot';

export interface CompileRequest {
  source: string;
  options: TranspileOptions;
}

export interface CompileReply {
  result?: TranspileResult;
  diagnostics: Diagnostic[];
}

function compile({ source, options }: CompileRequest): CompileReply {
  try {
    const result = transpile(source, options);
    return { result, diagnostics: result.warnings };
  } catch (error) {
    if (error instanceof TranspileError) {
      return { diagnostics: [...error.diagnostics, ...error.warnings] };
    }
    const message = `internal error: ${(error as Error).message}`;
    return {
      diagnostics: [
        { severity: 'error', file: options.filename ?? '', line: 1, column: 1, message, frame: '' },
      ],
    };
  }
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<CompileRequest>) =>
  port.postMessage(compile(data)),
);
